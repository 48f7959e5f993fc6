package org.betaframe.study.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.betaframe.reliability.simulation.Workers;

/** The threads, progress and cancelling of one run. */
public final class Execution {
  private final Monitor monitor;
  private final ForkJoinPool pool;
  private final long total;
  private long done;
  private volatile boolean abandoned;

  Execution(Monitor monitor, ForkJoinPool pool, long total) {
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

  /** The same threads and cancelling, for work that the progress does not count. */
  Execution uncounted() {
    return new Execution(
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return abandoned || monitor.isCancelled();
          }
        },
        pool,
        0);
  }

  /** Runs a simulation that is worth so many units, and is expected to take so many evaluations. */
  <R> R simulate(long units, long evaluations, Function<Workers, R> simulation) {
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

  /** Stops the work that is still under way when a run ends early. */
  void abandon() {
    abandoned = true;
  }
}
