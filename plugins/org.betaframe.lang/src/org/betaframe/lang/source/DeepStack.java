package org.betaframe.lang.source;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Runs recursive work on a stack that holds the deepest input within the limits. */
public final class DeepStack extends Thread {
  private static final long BYTES = 128L << 20;

  private DeepStack(Runnable work) {
    super(null, work, "Betaframe compiler", BYTES);
  }

  public static <T> T call(Supplier<T> work) {
    if (currentThread() instanceof DeepStack) {
      return work.get();
    }
    try {
      return CompletableFuture.supplyAsync(work, task -> new DeepStack(task).start()).join();
    } catch (java.util.concurrent.CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }
}
