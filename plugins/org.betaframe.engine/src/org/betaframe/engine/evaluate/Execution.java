package org.betaframe.engine.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.betaframe.reliability.simulation.Workers;
import org.betaframe.study.progress.Failures;
import org.betaframe.study.progress.Monitor;

/** The threads, progress and cancelling of one run. */
public final class Execution {
  private final Monitor monitor;
  private final ForkJoinPool pool;
  private final long total;
  private long done;
  private volatile boolean abandoned;

  private Execution(Monitor monitor, ForkJoinPool pool, long total) {
    this.pool = pool;
    this.monitor = monitor;
    this.total = total;
  }

  /** Works on the items in parallel, and gives the answers in their order. Calls may nest. */
  public <T, R> List<R> map(List<T> items, Function<T, R> work) {
    List<ForkJoinTask<R>> tasks = new ArrayList<>();
    for (T item : items) {
      tasks.add(
          ForkJoinTask.adapt(
              () -> {
                stopIfCancelled();
                return work.apply(item);
              }));
    }
    return ForkJoinTask.invokeAll(tasks).stream().map(ForkJoinTask::join).toList();
  }

  public void stopIfCancelled() {
    if (abandoned || monitor.isCancelled()) {
      throw new CancellationException();
    }
  }

  /** Counts units of work as done. */
  public synchronized void finished(long units) {
    done = Math.min(total, done + units);
    monitor.progress(done, total);
  }

  /**
   * Does work that is worth so many units, on the same threads. The work may count its progress,
   * and what it leaves uncounted is counted at its end.
   */
  public <R> R portion(long units, Function<Execution, R> work) {
    AtomicLong counted = new AtomicLong();
    Execution part =
        new Execution(
            new Monitor() {
              @Override
              public boolean isCancelled() {
                return abandoned || monitor.isCancelled();
              }

              @Override
              public void progress(long reached, long all) {
                finished(reached - counted.getAndSet(reached));
              }
            },
            pool,
            units);
    R result = work.apply(part);
    part.finished(units);
    return result;
  }

  /** Runs a simulation that is worth so many units, and is expected to take so many evaluations. */
  public <R> R simulate(long units, long evaluations, Function<Workers, R> simulation) {
    AtomicLong counted = new AtomicLong();
    R result =
        simulation.apply(
            new Workers(
                pool,
                pool.getParallelism(),
                evaluated -> {
                  stopIfCancelled();
                  long reached = (long) (units * Math.min(1, (double) evaluated / evaluations));
                  finished(reached - counted.getAndSet(reached));
                }));
    finished(units - counted.get());
    return result;
  }

  /** Does some work on a pool of its own, which reckons with {@code total} units. */
  public static <R> R onThreads(
      int threads, Monitor monitor, long total, Function<Execution, R> work) {
    // The pool may not grow to make up for threads that wait: the caller set the number.
    ForkJoinPool pool =
        new ForkJoinPool(
            threads,
            Execution::worker,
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

  /** Stops the work that is still under way when a run ends early. */
  private void abandon() {
    abandoned = true;
  }
}
