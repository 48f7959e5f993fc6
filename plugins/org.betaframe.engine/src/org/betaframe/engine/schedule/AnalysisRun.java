package org.betaframe.engine.schedule;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.method.Judgement;
import org.betaframe.engine.method.Subjects;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.Findings;
import org.betaframe.engine.task.Method;
import org.betaframe.engine.task.NamedLimit;
import org.betaframe.engine.task.Origin;
import org.betaframe.engine.task.TaskExecutor;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.CaseRecipe;
import org.betaframe.study.check.Check;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Sensitivities;
import org.betaframe.study.result.Statistics;
import org.jspecify.annotations.Nullable;

/** One analysis of some checks of one case. */
final class AnalysisRun {
  private final Analysis analysis;
  private final Case studyCase;
  private final List<Check> checks;
  private final Method<?, ?> method;
  private final PreparedCase prepared;
  private final AnalysisInput input;

  AnalysisRun(
      Analysis analysis,
      Case studyCase,
      PreparedCase whole,
      List<Check> checks,
      boolean scrutinised) {
    this.analysis = analysis;
    this.studyCase = studyCase;
    this.checks = checks;
    method = methodOf(analysis);
    Case aged = method.age() == null ? null : studyCase.ageing().get(method.age());
    List<NamedLimit> limits =
        aged == null
            ? method.limits(analysis, studyCase, checks)
            : method.limits(analysis, aged, alike(checks, aged));
    PreparedCase own = aged == null ? whole : whole.with(aged.model());
    prepared =
        limits.stream().anyMatch(each -> each.margin().readsFrame()) ? own : own.withoutFrame();
    input = new AnalysisInput(method, prepared.model(), limits, scrutinised);
  }

  /** The same checks as another form of their case has them. */
  private static List<Check> alike(List<Check> checks, Case other) {
    Map<String, Check> byLabel =
        other.checks().stream().collect(Collectors.toMap(Check::label, check -> check));
    return checks.stream()
        .map(check -> Objects.requireNonNull(byLabel.get(check.label())))
        .toList();
  }

  private static Method<?, ?> methodOf(Analysis analysis) {
    return (Method<?, ?>) analysis.method();
  }

  /** The units of work that an analysis has on so many checks. */
  static long cost(Analysis analysis, int checks) {
    return methodOf(analysis).cost() * (analysis.method().givesBeta() ? checks : 1);
  }

  long cost() {
    return cost(analysis, checks.size());
  }

  AnalysisInput input() {
    return input;
  }

  PreparedCase prepared() {
    return prepared;
  }

  Findings find(TaskExecutor executor, @Nullable CaseRecipe recipe, Execution execution) {
    TaskExecutor bound =
        recipe == null
            ? executor
            : executor.about(
                () ->
                    new Origin(recipe, analysis.name(), checks.stream().map(Check::label).toList()),
                input);
    return Judgement.withPrior(input, prepared, bound, execution);
  }

  List<Result> results(Findings found) {
    return IntStream.range(0, found.answers().size())
        .mapToObj(
            i ->
                Explanations.add(
                    new Result(
                        analysis,
                        studyCase,
                        checks.get(i),
                        found.answers().get(i).about(studyCase.variables()))))
        .toList();
  }

  List<Sensitivities> sensitivities(Findings found) {
    return IntStream.range(0, found.indices().size())
        .mapToObj(
            i ->
                new Sensitivities(
                    analysis,
                    studyCase,
                    input.limits().get(i).name(),
                    input.limits().get(i).member(),
                    found.indices().get(i)))
        .toList();
  }

  List<Statistics> statistics(Findings found) {
    return IntStream.range(0, found.summaries().size())
        .mapToObj(
            i -> {
              NamedLimit subject = input.limits().get(i);
              return new Statistics(
                  analysis,
                  studyCase,
                  subject.name(),
                  subject.member(),
                  Subjects.unitOf(subject, studyCase),
                  found.summaries().get(i));
            })
        .toList();
  }
}
