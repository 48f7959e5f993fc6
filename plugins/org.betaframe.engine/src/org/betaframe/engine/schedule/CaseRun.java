package org.betaframe.engine.schedule;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.engine.cache.Fingerprints;
import org.betaframe.engine.cache.ResultCache;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.method.Judgement;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.Findings;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.Output;
import org.betaframe.study.check.Check;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Sensitivities;
import org.betaframe.study.result.Statistics;
import org.betaframe.study.result.UpdatedLaw;
import org.jspecify.annotations.Nullable;

/**
 * Runs the analyses of one case, or takes them from the cache, and evaluates the outputs that wait
 * for none.
 */
final class CaseRun {
  /**
   * What one analysis gave in the case.
   *
   * @param deferred whether it is long, not in the cache and not asked for
   */
  record Rows(
      List<Result> results,
      List<Sensitivities> sensitivities,
      List<Statistics> statistics,
      boolean deferred) {
    static final Rows NONE = new Rows(List.of(), List.of(), List.of(), false);
    static final Rows DEFERRED = new Rows(List.of(), List.of(), List.of(), true);
  }

  /** The rows of each analysis of the study, and the outputs that have no questions. */
  record Done(
      List<Rows> byAnalysis, IdentityHashMap<Output, OutputValue> outputs, List<UpdatedLaw> laws) {}

  private final Case studyCase;
  private final Plan plan;
  private final ResultCache.@Nullable Run cache;
  private final Execution execution;
  private final PreparedCase prepared;
  private final @Nullable Fingerprints fingerprints;

  CaseRun(Case studyCase, Plan plan, ResultCache.@Nullable Run cache, Execution execution) {
    this.studyCase = studyCase;
    this.plan = plan;
    this.cache = cache;
    this.execution = execution;
    prepared = new PreparedCase(studyCase.model(), plan.shortcuts());
    fingerprints = cache == null ? null : new Fingerprints();
  }

  /** With {@code withLaws} it also gives the laws before and after the observations. */
  Done run(List<Analysis> analyses, boolean withLaws) {
    List<Rows> found = analyses.stream().map(this::run).toList();
    List<List<Result>> compared = Comparison.warn(found.stream().map(Rows::results).toList());
    IdentityHashMap<Output, OutputValue> outputs = new IdentityHashMap<>();
    OutputValues values = new OutputValues(studyCase, prepared, execution);
    for (Output output : studyCase.outputs()) {
      execution.stopIfCancelled();
      if (!OutputValues.hasQuestions(output)) {
        outputs.put(output, values.of(output));
      }
    }
    return new Done(
        IntStream.range(0, found.size())
            .mapToObj(
                i ->
                    new Rows(
                        compared.get(i),
                        found.get(i).sensitivities,
                        found.get(i).statistics,
                        found.get(i).deferred))
            .toList(),
        outputs,
        withLaws ? UpdatedLaws.of(studyCase, prepared, this::findings) : List.of());
  }

  /** Of quick work that belongs to no analysis. */
  private Findings findings(AnalysisInput input) {
    String key = fingerprints == null ? "" : fingerprints.key(input);
    Findings known = cache == null ? null : cache.findings(key);
    Findings found =
        known != null
            ? known
            : execution.portion(
                0,
                uncounted ->
                    Judgement.of(input, prepared.withoutFrame(), plan.executor(), uncounted));
    if (cache != null) {
      cache.keep(key, found);
    }
    return found;
  }

  private Rows run(Analysis analysis) {
    if (!analysis.covers(studyCase.scenario())) {
      return Rows.NONE;
    }
    List<Rows> parts = execution.map(groups(analysis), checks -> run(analysis, checks));
    return parts.stream().anyMatch(Rows::deferred)
        ? Rows.DEFERRED
        : new Rows(
            parts.stream().flatMap(part -> part.results.stream()).toList(),
            parts.stream().flatMap(part -> part.sensitivities.stream()).toList(),
            parts.stream().flatMap(part -> part.statistics.stream()).toList(),
            false);
  }

  /**
   * Samples are shared by all checks. Searches are not, so each check is run and kept on its own.
   */
  private List<List<Check>> groups(Analysis analysis) {
    List<Check> checks = analysis.checksOf(studyCase);
    return !analysis.method().givesBeta()
        ? List.of(checks)
        : List.copyOf(
            checks.stream()
                .collect(
                    Collectors.groupingBy(
                        check -> analysis.method().isLong() ? "" : check.name(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
  }

  private Rows run(Analysis analysis, List<Check> checks) {
    AnalysisRun run = new AnalysisRun(analysis, studyCase, prepared, checks, true);
    String key = fingerprints == null ? "" : fingerprints.key(run.input());
    boolean isLong = analysis.method().isLong();
    Findings known =
        cache == null
            ? null
            : isLong ? cache.lasting(key, studyCase.variables()) : cache.findings(key);
    boolean leftOut = isLong && !plan.longWork();
    if (known == null && (leftOut || (isLong && cache != null && !cache.begin(key)))) {
      return Rows.DEFERRED;
    }
    Findings found =
        execution.portion(
            leftOut ? 0 : run.cost(),
            portion ->
                known != null ? known : run.find(plan.executor(), studyCase.recipe(), portion));
    if (cache != null && known == null && isLong) {
      cache.keepLasting(key, found, studyCase.variables());
    } else if (cache != null) {
      cache.keep(key, found);
    }
    return new Rows(run.results(found), run.sensitivities(found), run.statistics(found), false);
  }
}
