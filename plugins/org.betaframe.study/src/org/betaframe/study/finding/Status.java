package org.betaframe.study.finding;

import java.util.Locale;

/** How a result or an output ended. Only {@link #OK} comes with a number. */
public enum Status {
  OK(false),
  NOT_CONVERGED(true),
  MECHANISM(true),
  /** The frame is loaded past buckling or past its capacity. */
  COLLAPSE(true),
  /** No sample failed, so pf has only an upper bound. */
  NO_FAILURES(false),
  /** Every sample failed, so pf has only a lower bound. */
  NO_SURVIVORS(false),
  /** An output that needs a long analysis, in a run that leaves those out. */
  NOT_RUN(false),
  /** An output whose formula has no finite value. */
  UNDEFINED(true),
  /** An output that asks about a removed member, which is no fault. */
  REMOVED(false);

  private final boolean unanswered;

  Status(boolean unanswered) {
    this.unanswered = unanswered;
  }

  /** Whether a question was put and the analysis could not answer it. */
  public boolean isUnanswered() {
    return unanswered;
  }

  /** As in JSON and CSV: {@code not_converged}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** As in a sentence: "not converged". */
  public String words() {
    return key().replace('_', ' ');
  }
}
