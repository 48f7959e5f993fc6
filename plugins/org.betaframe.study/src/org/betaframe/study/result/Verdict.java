package org.betaframe.study.result;

import java.util.Locale;

/** How a result stands against its target. */
public enum Verdict {
  NO_TARGET,
  MET,
  /** The best estimate of β is below the target. */
  MISSED,
  /**
   * There is no β, its interval or a neglected effect reaches below the target, or the member is
   * outside the range of its formulas.
   */
  NOT_SHOWN;

  /** As in JSON and CSV: {@code not_shown}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** As in a sentence: "not shown". */
  public String words() {
    return key().replace('_', ' ');
  }
}
