package org.betaframe.reliability.simulation;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Computes numbered blocks on several threads and merges them in order, in bounded memory. */
final class OrderedRun<R> {
  private final long blocks;
  private final LongFunction<R> work;
  private final Predicate<R> merge;
  private final Workers workers;
  private final Map<Long, R> waiting = new HashMap<>();
  private long claimed;
  private long merged;
  private int running;
  private boolean enough;
  private @Nullable Throwable failure;

  OrderedRun(long blocks, LongFunction<R> work, Predicate<R> merge, Workers workers) {
    this.blocks = blocks;
    this.work = work;
    this.merge = merge;
    this.workers = workers;
  }

  void complete() {
    try {
      for (int i = 1; i < Math.min(workers.threads(), blocks); i++) {
        workers.executor().execute(this::takePart);
      }
    } catch (RejectedExecutionException full) {
      // The calling thread does the share of those that could not start.
    }
    takePart();
    finish();
  }

  private void takePart() {
    for (long index = claim(); index >= 0; index = claim()) {
      try {
        deliver(index, work.apply(index));
      } catch (RuntimeException | Error e) {
        fail(e);
      } finally {
        release();
      }
    }
  }

  private synchronized long claim() {
    while (isOpen() && claimed - merged >= 8L * workers.threads()) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        fail(new CancellationException("the analysis was interrupted"));
      }
    }
    if (!isOpen()) {
      return -1;
    }
    running++;
    return claimed++;
  }

  private boolean isOpen() {
    return !enough && failure == null && claimed < blocks;
  }

  private synchronized void deliver(long index, R result) {
    waiting.put(index, result);
    for (R next = waiting.remove(merged); next != null && !enough; next = waiting.remove(merged)) {
      enough = !merge.test(next);
      merged++;
    }
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    notifyAll();
  }

  private synchronized void release() {
    running--;
    notifyAll();
  }

  private synchronized void finish() {
    boolean interrupted = false;
    while (running > 0) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    // A block beyond an early stop is one that a single thread would never have run.
    if (!enough && failure instanceof Error error) {
      throw error;
    }
    if (!enough && failure instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
