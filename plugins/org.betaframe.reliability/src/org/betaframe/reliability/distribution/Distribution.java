package org.betaframe.reliability.distribution;

/**
 * The law of a continuous variable X, immutable and thread-safe. Each tail is computed on its own,
 * so a small probability keeps its relative accuracy.
 */
public interface Distribution {
  double mean();

  double standardDeviation();

  double density(double x);

  /** P[X ≤ x]. */
  double cdf(double x);

  /** P[X > x]. */
  double survival(double x);

  /** The x with P[X ≤ x] = p. The ends of the support belong to p = 0 and p = 1. */
  default double quantile(double p) {
    return fromStandardNormal(StandardNormal.quantile(p));
  }

  /** The x with P[X ≤ x] = Φ(u). */
  double fromStandardNormal(double u);

  /** The same in place, for the first so many values. */
  default void fromStandardNormal(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = fromStandardNormal(values[i]);
    }
  }

  /** The u with Φ(u) = P[X ≤ x]; infinite outside the support. */
  default double toStandardNormal(double x) {
    double p = cdf(x);
    return p <= 0.5 ? StandardNormal.quantile(p) : -StandardNormal.quantile(survival(x));
  }

  /** dx/du at {@code u}, given {@code x = fromStandardNormal(u)}. */
  double slope(double u, double x);
}
