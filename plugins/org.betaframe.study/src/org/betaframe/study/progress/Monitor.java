package org.betaframe.study.progress;

/** Follows a run, and may stop it. Called from any of the run's threads. */
public interface Monitor {
  Monitor SILENT = new Monitor() {};

  /** Asked very often; true ends the run with a {@code CancellationException}. */
  default boolean isCancelled() {
    return false;
  }

  /** So many of all units of work are done. Calls do not overlap. */
  default void progress(long done, long total) {}
}
