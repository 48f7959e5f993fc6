package org.betaframe.lang.source;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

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
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }
}
