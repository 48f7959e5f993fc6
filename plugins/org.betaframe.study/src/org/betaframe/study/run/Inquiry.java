package org.betaframe.study.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.check.Check;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Interner;
import org.betaframe.study.expression.Operation;
import org.betaframe.study.input.UndefinedException;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Status;
import org.jspecify.annotations.Nullable;

/** What the {@link Question}s of one output may ask, and what they have to say besides a number. */
public final class Inquiry {
  /** The results that the run already has. */
  @FunctionalInterface
  interface Known {
    /** Null if the case is not one of the study's own. */
    @Nullable List<Result> results(Case situation, String analysis);
  }

  private record Asked(String analysis, String check) {}

  private final Known known;
  private final boolean longWork;
  private final Execution execution;
  private final IdentityHashMap<Case, Map<Asked, List<Result>>> asked = new IdentityHashMap<>();
  private final IdentityHashMap<Case, PreparedCase> prepared = new IdentityHashMap<>();
  private final IdentityHashMap<Question, Double> answers = new IdentityHashMap<>();
  final Set<String> warnings = new LinkedHashSet<>();
  final List<OutputValue.Minimum> minima = new ArrayList<>();
  boolean searched;

  Inquiry(Known known, boolean longWork, Execution execution) {
    this.known = known;
    this.longWork = longWork;
    this.execution = execution;
  }

  /** The formula with the answer to each of its questions in its place. */
  public Expr answered(Expr formula) {
    return Interner.replaceLeaves(
        formula,
        leaf ->
            leaf.operation() instanceof Operation.Pending pending
                ? Expr.constant(answer(pending.question()))
                : leaf);
  }

  private double answer(Question question) {
    execution.stopIfCancelled();
    Double answer = answers.get(question);
    if (answer == null) {
      answer = question.answer(this);
      answers.put(question, answer);
    }
    return answer;
  }

  /** The result of an analysis for a check of a case, which is run now if it has not been. */
  public Result result(Case situation, Analysis analysis, Check check) {
    List<Result> results = known.results(situation, analysis.name());
    if (results == null) {
      if (analysis.method().isLong()) {
        startSearch();
      }
      results =
          asked
              .computeIfAbsent(situation, unused -> new HashMap<>())
              .computeIfAbsent(
                  new Asked(analysis.name(), check.name()),
                  unused ->
                      Scrutiny.analyse(
                              analysis,
                              situation.checks().stream()
                                  .filter(each -> each.name().equals(check.name()))
                                  .toList(),
                              prepared.computeIfAbsent(situation, PreparedCase::new),
                              execution)
                          .stream()
                          .map(Scrutiny::explain)
                          .toList());
    }
    return results.stream()
        .filter(
            result ->
                result.check().name().equals(check.name())
                    && result.check().label().equals(check.label()))
        .findFirst()
        .orElseThrow(
            () ->
                new UndefinedException(
                    Status.NOT_RUN,
                    "it needs the analysis '" + analysis.name() + "', which runs on request"));
  }

  /** Announces long work, and refuses it in a run that leaves such work out. */
  public void startSearch() {
    if (!longWork) {
      throw new UndefinedException(Status.NOT_RUN, "it needs a search, which runs on request");
    }
    searched = true;
  }

  /** An inquiry for one trial of a search. What it has to say is its own. */
  public Inquiry trial() {
    execution.stopIfCancelled();
    return new Inquiry(known, longWork, execution);
  }

  public void warn(String clause) {
    warnings.add(clause);
  }

  /** Takes over the warnings of a trial, such as the one at the solution. */
  public void adopt(Inquiry trial) {
    warnings.addAll(trial.warnings);
  }

  public void report(List<OutputValue.Minimum> found) {
    minima.addAll(found);
  }
}
