package org.betaframe.lang.source;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.betaframe.study.progress.Failures;

/** Runs recursive work on a stack that holds the deepest input within the limits. */
public final class DeepStack {
  private static final long BYTES = 128L << 20;
  private static final Executor THREADS = Executors.newCachedThreadPool(Worker::new);

  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(null, work, "Betaframe compiler", BYTES);
      setDaemon(true);
    }
  }

  private DeepStack() {}

  public static <T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof Worker) {
      return work.get();
    }
    try {
      return CompletableFuture.supplyAsync(work, THREADS).join();
    } catch (CompletionException failure) {
      throw Failures.causeOf(failure);
    }
  }

  /**
   * Throws {@link CancellationException} at once if the calling thread is interrupted. The work is
   * given a way to ask whether that has happened, so that it can end too.
   */
  public static <T> T callInterruptibly(Function<BooleanSupplier, T> work) {
    AtomicBoolean abandoned = new AtomicBoolean();
    try {
      return CompletableFuture.supplyAsync(() -> work.apply(abandoned::get), THREADS).get();
    } catch (InterruptedException interrupted) {
      abandoned.set(true);
      Thread.currentThread().interrupt();
      throw new CancellationException("the work was interrupted");
    } catch (ExecutionException failure) {
      throw Failures.causeOf(failure);
    }
  }
}
