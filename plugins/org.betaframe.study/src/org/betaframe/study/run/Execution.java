package org.betaframe.study.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;

/** The threads, progress and cancelling of one run. */
public final class Execution {
  private final Monitor monitor;
  private final long total;
  private long done;
  private volatile boolean abandoned;

  Execution(Monitor monitor, long total) {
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

  /** Counts results as done. */
  public synchronized void finished(int results) {
    done += results;
    monitor.progress(done, total);
  }

  /** Stops the work that is still under way when a run ends early. */
  void abandon() {
    abandoned = true;
  }
}
