package org.betaframe.engine.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.betaframe.engine.cache.ResultCache;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.search.QuestionResolver;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.CaseRecipe;
import org.betaframe.study.Output;
import org.betaframe.study.Study;
import org.betaframe.study.check.Check;
import org.betaframe.study.progress.Monitor;
import org.betaframe.study.question.CaseSource;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.study.result.Sensitivities;
import org.betaframe.study.result.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * Runs a study: first the analyses of every case, then the outputs that ask about results. The
 * results do not depend on the number of threads.
 */
public final class Runner {
  /** The units of work that progress reckons for an output that waits for results. */
  private static final long QUESTION = 1;

  private final Study study;
  private final CaseSource cases;
  private final Plan plan;
  private final ResultCache.@Nullable Run cache;
  private final Execution execution;
  private final IdentityHashMap<Case, CaseRun.Done> done = new IdentityHashMap<>();

  private Runner(Study study, CaseSource cases, Plan plan, Execution execution) {
    this.study = study;
    this.cases = cases;
    this.plan = plan;
    this.execution = execution;
    ResultCache kept = plan.cache();
    cache = kept == null ? null : kept.new Run();
  }

  /** Throws {@link CancellationException} if the monitor asks for it. */
  public static Results run(Study study, CaseSource cases, Plan plan, Monitor monitor) {
    long total = 0;
    for (Case studyCase : study.cases()) {
      total +=
          study.analyses().stream()
              .filter(
                  analysis ->
                      analysis.covers(studyCase.scenario())
                          && (plan.longWork() || !analysis.method().isLong()))
              .mapToLong(
                  analysis -> AnalysisRun.cost(analysis, analysis.checksOf(studyCase).size()))
              .sum();
      total += QUESTION * studyCase.outputs().stream().filter(OutputValues::hasQuestions).count();
    }
    return Execution.onThreads(
        plan.threads(),
        monitor,
        total,
        execution -> new Runner(study, cases, plan, execution).run());
  }

  private Results run() {
    Predicate<Case> withLaws = UpdatedLaws.firstOfTheirKind(study.cases());
    List<CaseRun.Done> runs =
        execution.map(
            study.cases(),
            studyCase ->
                new CaseRun(studyCase, plan, cache, execution)
                    .run(study.analyses(), withLaws.test(studyCase)));
    for (int i = 0; i < runs.size(); i++) {
      done.put(study.cases().get(i), runs.get(i));
    }
    List<OutputValue> outputs =
        execution
            .map(
                study.cases(),
                studyCase ->
                    studyCase.outputs().stream().map(output -> output(studyCase, output)).toList())
            .stream()
            .flatMap(List::stream)
            .toList();
    List<Result> results = new ArrayList<>();
    List<Sensitivities> sensitivities = new ArrayList<>();
    List<Statistics> statistics = new ArrayList<>();
    Set<Analysis> deferred = new LinkedHashSet<>();
    for (int i = 0; i < study.analyses().size(); i++) {
      for (CaseRun.Done run : runs) {
        CaseRun.Rows rows = run.byAnalysis().get(i);
        results.addAll(rows.results());
        sensitivities.addAll(rows.sensitivities());
        statistics.addAll(rows.statistics());
        if (rows.deferred()) {
          deferred.add(study.analyses().get(i));
        }
      }
    }
    if (cache != null) {
      cache.finish();
    }
    return new Results(
        study,
        results,
        outputs,
        sensitivities,
        List.copyOf(deferred),
        statistics,
        runs.stream().flatMap(run -> run.laws().stream()).toList());
  }

  private OutputValue output(Case studyCase, Output output) {
    OutputValue value = requireNonNull(done.get(studyCase)).outputs().get(output);
    return value != null
        ? value
        : execution.portion(
            QUESTION,
            portion -> portion.portion(0, uncounted -> answer(studyCase, output, uncounted)));
  }

  /** A search may read any part of the text, so its key is the digest of all but its comments. */
  private OutputValue answer(Case studyCase, Output output, Execution uncounted) {
    String key =
        cache == null
            ? ""
            : cases.digest()
                + studyCase.scenario().name()
                + studyCase.sweep().stream().map(Case.Setting::value).toList()
                + output.label();
    OutputValue value = cache == null ? null : cache.search(key, studyCase, output);
    if (value == null) {
      boolean longWork = plan.longWork() && (cache == null || cache.begin(key));
      QuestionResolver resolver = new QuestionResolver(cases, new OnDemand(uncounted, longWork));
      value =
          new OutputValues(studyCase, new PreparedCase(studyCase.model()), uncounted)
              .of(output, resolver);
      if (cache != null) {
        cache.end(key);
        if (resolver.hasSearched()) {
          cache.keep(key, value);
        }
      }
    }
    return value;
  }

  /** The results of this run, and those of other cases as they are asked for. */
  private final class OnDemand implements QuestionResolver.ResultSource {
    private final Execution uncounted;

    private final boolean longWork;

    OnDemand(Execution uncounted, boolean longWork) {
      this.longWork = longWork;
      this.uncounted = uncounted;
    }

    @Override
    public @Nullable List<Result> known(Case studyCase, Analysis analysis) {
      CaseRun.Done run = done.get(studyCase);
      return run == null
          ? null
          : run.byAnalysis()
              .get(study.analyses().stream().map(Analysis::name).toList().indexOf(analysis.name()))
              .results();
    }

    @Override
    public List<Result> analyse(
        Case studyCase,
        @Nullable CaseRecipe recipe,
        PreparedCase prepared,
        Analysis analysis,
        List<Check> checks,
        boolean scrutinised) {
      AnalysisRun run = new AnalysisRun(analysis, studyCase, prepared, checks, scrutinised);
      return run.results(run.find(plan.executor(), recipe, uncounted));
    }

    @Override
    public Execution execution() {
      return uncounted;
    }

    @Override
    public boolean allowsLongWork() {
      return longWork;
    }
  }
}
