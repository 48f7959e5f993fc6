package org.betaframe.engine.schedule;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.betaframe.engine.evaluate.Evaluator;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.Posterior;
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
import org.betaframe.study.observation.Observation;
import org.betaframe.study.observation.Observations;
import org.betaframe.study.result.OutputValue;
import org.jspecify.annotations.Nullable;

/** Evaluates outputs, with each variable at its mean given the observations. */
final class OutputValues {
  private final Case studyCase;
  private final PreparedCase prepared;
  private final Evaluator evaluator;

  private final Execution execution;

  OutputValues(Case studyCase, PreparedCase prepared, Execution execution) {
    this.execution = execution;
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
    Posterior posterior = prepared.posterior(List.of(requireNonNull(formula)), execution);
    Finding.NoAnswer unfit = posterior.obstacle();
    if (unfit != null) {
      return new OutputValue(
          studyCase, output, unfit.status(), null, unfit.reason(), warnings, minima);
    }
    double[] means = posterior.means();
    double value = output.unit().count(evaluator.value(formula, means));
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
    double probability = prepared.probabilityOfObservations(formula, execution);
    Stream<String> doubt =
        probability < Observation.SURPRISING
            ? Stream.of(Observations.doubt(probability))
            : Stream.empty();
    return new OutputValue(
        studyCase,
        output,
        Status.OK,
        value + 0.0,
        "",
        Stream.of(breaches, doubt, warnings.stream()).flatMap(each -> each).toList(),
        minima);
  }
}
