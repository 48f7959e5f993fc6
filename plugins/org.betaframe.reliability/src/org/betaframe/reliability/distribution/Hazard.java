package org.betaframe.reliability.distribution;

/**
 * The cumulative hazard H(u) = −ln(1 − Φ(u)), which turns a standard normal variable into a
 * standard exponential one. The extreme-value laws are all simple functions of it.
 */
final class Hazard {
  private Hazard() {}

  static double value(double u) {
    return -StandardNormal.logCdf(-u);
  }

  /** ln H(u). Below u = −9, H equals Φ to the last bit. */
  static double log(double u) {
    return u < -9 ? StandardNormal.logCdf(u) : Math.log(value(u));
  }

  /** dH/du. */
  static double slope(double u) {
    return Math.exp(StandardNormal.logDensity(u) + value(u));
  }

  /** d(ln H)/du. */
  static double logSlope(double u) {
    return Math.exp(StandardNormal.logDensity(u) + value(u) - log(u));
  }
}
