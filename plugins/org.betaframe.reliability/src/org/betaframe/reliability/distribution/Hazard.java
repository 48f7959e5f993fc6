package org.betaframe.reliability.distribution;

/**
 * The cumulative hazard H(u) = −ln(1 − Φ(u)), which turns a standard normal variable into a
 * standard exponential one. The extreme-value laws are all simple functions of it.
 */
final class Hazard {
  /**
   * Of ln H, which is the logarithm of a standard exponential variable. It is several times quicker
   * than Φ and two logarithms.
   */
  private static final QuantileTable TABLE =
      new QuantileTable(
          new QuantileTable.Law() {
            @Override
            public double logDensity(double y) {
              return y - Math.exp(y);
            }

            @Override
            public double score(double y) {
              return 1 - Math.exp(y);
            }

            @Override
            public double logCdf(double y) {
              return Math.log(-Math.expm1(-Math.exp(y)));
            }

            @Override
            public double logSurvival(double y) {
              return -Math.exp(y);
            }
          },
          0);

  private Hazard() {}

  static double value(double u) {
    return -StandardNormal.logCdf(-u);
  }

  /** ln H(u). Below u = −9, H equals Φ to the last bit. */
  static double log(double u) {
    return Math.abs(u) < QuantileTable.REACH
        ? TABLE.at(u)
        : u < -9 ? StandardNormal.logCdf(u) : Math.log(value(u));
  }

  /** dH/du. */
  static double slope(double u) {
    return Math.exp(StandardNormal.logDensity(u) + value(u));
  }

  /** d(ln H)/du. */
  static double logSlope(double u) {
    return Math.abs(u) < QuantileTable.REACH
        ? TABLE.slope(u, TABLE.at(u))
        : Math.exp(StandardNormal.logDensity(u) + value(u) - log(u));
  }
}
