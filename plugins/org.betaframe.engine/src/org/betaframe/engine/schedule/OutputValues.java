package org.betaframe.engine.schedule;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.betaframe.engine.evaluate.Evaluator;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.search.QuestionResolver;
import org.betaframe.study.Case;
import org.betaframe.study.Output;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.expression.Simplification;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Status;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.result.OutputValue;
import org.jspecify.annotations.Nullable;

/** Evaluates outputs, with each variable at its mean. */
final class OutputValues {
  private final Case studyCase;
  private final PreparedCase prepared;
  private final Evaluator evaluator;

  OutputValues(Case studyCase, PreparedCase prepared) {
    this.studyCase = studyCase;
    this.prepared = prepared;
    evaluator = prepared.newEvaluator();
  }

  static boolean hasQuestions(Output output) {
    Expr formula = output.formula();
    return formula != null && formula.isPending();
  }

  /** An output that has no questions. */
  OutputValue of(Output output) {
    return of(output, output.formula(), List.of(), List.of());
  }

  OutputValue of(Output output, QuestionResolver resolver) {
    try {
      Expr answered = resolver.answered(requireNonNull(output.formula()));
      return of(output, answered, resolver.warnings(), resolver.minima());
    } catch (UndefinedException none) {
      return new OutputValue(
          studyCase, output, none.finding().status(), null, none.finding().reason());
    }
  }

  private OutputValue of(
      Output output,
      @Nullable Expr formula,
      List<String> warnings,
      List<OutputValue.Minimum> minima) {
    Finding.NoAnswer absence = formula == null ? output.absence() : prepared.obstacle(formula);
    if (absence != null) {
      return new OutputValue(
          studyCase, output, absence.status(), null, absence.reason(), warnings, minima);
    }
    double[] means = studyCase.variables().means();
    double value = output.unit().count(evaluator.value(requireNonNull(formula), means));
    if (!Double.isFinite(value)) {
      return new OutputValue(
          studyCase,
          output,
          Status.UNDEFINED,
          null,
          "its formula has no finite value",
          warnings,
          minima);
    }
    Stream<String> breaches =
        Simplification.of(formula).assumptions().stream()
            .filter(each -> evaluator.value(each.margin(), means) <= 0)
            .map(Requirement::breach)
            .distinct();
    return new OutputValue(
        studyCase,
        output,
        Status.OK,
        value + 0.0,
        "",
        Stream.concat(breaches, warnings.stream()).toList(),
        minima);
  }
}
