package org.betaframe.study.progress;

/** Carries the failure of another thread over to the one that waited for it. */
public final class Failures {
  private Failures() {}

  /** The exception that a wrapper holds, to be thrown. An {@link Error} is thrown from here. */
  public static RuntimeException causeOf(Exception wrapper) {
    if (wrapper.getCause() instanceof Error error) {
      throw error;
    }
    return wrapper.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException(wrapper);
  }
}
