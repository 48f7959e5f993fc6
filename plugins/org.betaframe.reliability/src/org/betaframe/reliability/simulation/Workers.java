package org.betaframe.reliability.simulation;

import java.util.concurrent.Executor;
import java.util.function.LongConsumer;

/**
 * Who does the work of a simulation. The result never depends on it.
 *
 * <p>The calling thread is one of the {@code threads} and never waits for a task that has not
 * started, so it may itself belong to a busy {@code executor}.
 *
 * @param progress told the number of evaluations done so far, by one thread at a time; it may throw
 *     an unchecked exception to cancel
 */
public record Workers(Executor executor, int threads, LongConsumer progress) {
  public Workers {
    if (threads < 1) {
      throw new IllegalArgumentException(
          "the number of threads must be 1 or more, but is " + threads);
    }
  }

  /** The calling thread alone. */
  public static Workers caller() {
    return new Workers(Runnable::run, 1, evaluations -> {});
  }
}
