package org.betaframe.study.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.Output;
import org.betaframe.study.Study;
import org.betaframe.study.input.UndefinedException;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.study.result.Sensitivities;
import org.jspecify.annotations.Nullable;

/** Runs a study. The results do not depend on the number of threads. */
public final class Runner {
  /** The units of work that progress reckons for an output that waits for results. */
  private static final long QUESTION = 1;

  private final Study study;
  private final Plan plan;
  private final Memory.@Nullable Visit memory;
  private final Execution execution;
  private final IdentityHashMap<Case, CaseRun> done = new IdentityHashMap<>();

  private Runner(Study study, Plan plan, Execution execution) {
    this.study = study;
    this.plan = plan;
    this.execution = execution;
    Memory kept = plan.memory();
    memory = kept == null ? null : kept.new Visit();
  }

  /** Runs every analysis and evaluates every output. */
  public static Results run(Study study, int threads, Monitor monitor) {
    return run(study, Plan.whole(threads), monitor);
  }

  /** Throws {@link CancellationException} if the monitor asks for it. */
  public static Results run(Study study, Plan plan, Monitor monitor) {
    long total = 0;
    for (Case situation : study.cases()) {
      total +=
          study.analyses().stream()
              .filter(analysis -> plan.longWork() || !analysis.method().isLong())
              .mapToLong(analysis -> CaseRun.cost(analysis, situation))
              .sum();
      total +=
          QUESTION
              * situation.outputs().stream()
                  .map(Output::formula)
                  .filter(formula -> formula != null && formula.isPending())
                  .count();
    }
    return inPool(
        plan.threads(), monitor, total, execution -> new Runner(study, plan, execution).run());
  }

  private static <R> R inPool(
      int threads, Monitor monitor, long total, Function<Execution, R> work) {
    // The pool may not grow to make up for threads that wait: the caller set the number.
    ForkJoinPool pool =
        new ForkJoinPool(
            threads,
            Runner::worker,
            null,
            false,
            threads,
            threads,
            1,
            saturated -> true,
            1,
            TimeUnit.MINUTES);
    Execution execution = new Execution(monitor, pool, total);
    try {
      return pool.submit(() -> work.apply(execution)).get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } catch (ExecutionException failure) {
      throw Failures.causeOf(failure);
    } finally {
      execution.abandon();
      pool.shutdownNow();
    }
  }

  private static ForkJoinWorkerThread worker(ForkJoinPool pool) {
    ForkJoinWorkerThread thread = ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(pool);
    thread.setName("Betaframe analysis");
    return thread;
  }

  private Results run() {
    List<CaseRun> runs =
        execution.map(
            study.cases(), situation -> new CaseRun(study, situation, plan, memory, execution));
    for (int i = 0; i < runs.size(); i++) {
      done.put(study.cases().get(i), runs.get(i));
    }
    List<OutputValue> outputs =
        execution
            .map(
                study.cases(),
                situation ->
                    situation.outputs().stream().map(output -> output(situation, output)).toList())
            .stream()
            .flatMap(List::stream)
            .toList();
    List<Result> results = new ArrayList<>();
    List<Sensitivities> sensitivities = new ArrayList<>();
    for (int analysis = 0; analysis < study.analyses().size(); analysis++) {
      for (CaseRun run : runs) {
        results.addAll(run.results.get(analysis));
        sensitivities.addAll(run.sensitivities.get(analysis));
      }
    }
    if (memory != null) {
      memory.finish();
    }
    return new Results(
        study,
        results,
        outputs,
        sensitivities,
        study.analyses().stream()
            .filter(analysis -> runs.stream().anyMatch(run -> run.deferred.contains(analysis)))
            .toList());
  }

  private @Nullable List<Result> known(Case situation, String analysis) {
    CaseRun run = done.get(situation);
    return run == null
        ? null
        : run.results.get(study.analyses().stream().map(Analysis::name).toList().indexOf(analysis));
  }

  private OutputValue output(Case situation, Output output) {
    OutputValue value = requireNonNull(done.get(situation)).outputs.get(output);
    if (value != null) {
      return value;
    }
    String key =
        plan.input()
            + situation.scenario().name()
            + situation.sweep().stream().map(Case.Setting::value).toList()
            + output.label();
    value = memory == null ? null : memory.search(key, situation, output);
    if (value == null) {
      Inquiry inquiry = new Inquiry(this::known, plan.longWork(), execution.uncounted());
      value = answer(situation, output, inquiry);
      if (memory != null && inquiry.searched) {
        memory.keepSearch(key, value);
      }
    }
    execution.finished(QUESTION);
    return value;
  }

  private static OutputValue answer(Case situation, Output output, Inquiry inquiry) {
    try {
      PreparedCase prepared = new PreparedCase(situation);
      OutputValue value =
          CaseRun.evaluate(
              output,
              inquiry.answered(requireNonNull(output.formula())),
              prepared,
              prepared.newEvaluator());
      return new OutputValue(
          situation,
          output,
          value.status(),
          value.value(),
          value.reason(),
          Stream.concat(value.warnings().stream(), inquiry.warnings.stream()).toList(),
          List.copyOf(inquiry.minima));
    } catch (UndefinedException none) {
      return new OutputValue(
          situation, output, none.finding().status(), null, none.finding().reason());
    }
  }
}
