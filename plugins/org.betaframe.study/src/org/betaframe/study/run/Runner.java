package org.betaframe.study.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.Output;
import org.betaframe.study.Study;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.study.result.Status;

/** Runs a study. The results do not depend on the number of threads. */
public final class Runner {
  private record CaseResults(List<List<Result>> byAnalysis, List<OutputValue> outputs) {}

  private Runner() {}

  /**
   * Runs every analysis and evaluates every output.
   *
   * @throws java.util.concurrent.CancellationException if the monitor asks for it
   */
  public static Results run(Study study, int threads, Monitor monitor) {
    long total = 0;
    for (Case situation : study.cases()) {
      total +=
          situation.checks().size()
              * study.analyses().stream().filter(a -> a.covers(situation.scenario())).count();
    }
    Execution execution = new Execution(monitor, total);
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
    try {
      return merge(
          study,
          pool.submit(
                  () -> execution.map(study.cases(), situation -> run(study, situation, execution)))
              .join());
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

  private static CaseResults run(Study study, Case situation, Execution execution) {
    PreparedCase prepared = new PreparedCase(situation);
    List<List<Result>> byAnalysis = new ArrayList<>();
    for (Analysis analysis : study.analyses()) {
      byAnalysis.add(
          analysis.covers(situation.scenario())
              ? analysis.method().analyse(analysis, prepared, execution)
              : List.of());
    }
    Evaluator evaluator = prepared.newEvaluator();
    return new CaseResults(
        byAnalysis,
        situation.outputs().stream().map(output -> evaluate(output, prepared, evaluator)).toList());
  }

  private static OutputValue evaluate(Output output, PreparedCase prepared, Evaluator evaluator) {
    Case situation = prepared.situation();
    Expr formula = output.formula();
    if (formula == null) {
      Finding.NoAnswer absence = requireNonNull(output.absence());
      return new OutputValue(situation, output, absence.status(), null, absence.reason());
    }
    Finding.NoAnswer obstacle = prepared.obstacle(formula);
    if (obstacle != null) {
      return new OutputValue(situation, output, obstacle.status(), null, obstacle.reason());
    }
    double value = output.unit().count(evaluator.value(formula, situation.variables().means()));
    return Double.isFinite(value)
        ? new OutputValue(situation, output, Status.OK, value + 0.0, "")
        : new OutputValue(
            situation, output, Status.UNDEFINED, null, "its formula has no finite value");
  }

  private static Results merge(Study study, List<CaseResults> cases) {
    List<Result> results = new ArrayList<>();
    for (int analysis = 0; analysis < study.analyses().size(); analysis++) {
      for (CaseResults done : cases) {
        results.addAll(done.byAnalysis.get(analysis));
      }
    }
    return new Results(
        study, results, cases.stream().flatMap(done -> done.outputs.stream()).toList());
  }
}
