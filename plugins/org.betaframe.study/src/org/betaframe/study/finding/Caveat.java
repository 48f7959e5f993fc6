package org.betaframe.study.finding;

/**
 * A lower β than the one that a method reports, by which the target is judged.
 *
 * @param least the lower 95 % bound of {@code beta} if that is sampled; otherwise the same
 * @param reason a clause that says what is wrong and gives the figure
 */
public record Caveat(Kind kind, double beta, double least, String reason) {
  /** What the reported β leaves out. */
  public enum Kind {
    /** Other regions of failure, and the curvature of the limit surface. */
    CORRECTED("corrected"),
    /** An effect that the check's formula ignores. */
    NEGLECTED_EFFECT("withNeglected"),
    /**
     * That the model may be wrong, since it does not fit what was observed. Then no β is shown to
     * be reached.
     */
    DOUBTED("doubted");

    private final String key;

    Kind(String key) {
      this.key = key;
    }

    /** As in JSON and CSV. */
    public String key() {
      return key;
    }
  }
}
