package org.betaframe.reliability.distribution;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** A power Eᵗ of a standard exponential variable: Weibull for t > 0, Fréchet for t < 0. */
final class ExponentialPower {
  private static final double ZETA_2 = Math.PI * Math.PI / 6;
  private static final double ZETA_3 = 1.2020569031595942;
  private static final double ZETA_4 = Math.pow(Math.PI, 4) / 90;

  private ExponentialPower() {}

  /** The t between 0 and {@code limit} at which Eᵗ has this coefficient of variation. */
  static double withVariation(double cov, double limit) {
    double target = Math.sqrt(Math.log1p(cov * cov));
    return new BrentSolver(1e-15, 0, 0)
        .findRoot(t -> Math.sqrt(logRatio(t)) - target, Math.min(0, limit), Math.max(0, limit));
  }

  /** The moments of scale · Eᵗ. */
  static Moments moments(double scale, double t) {
    double mean = scale * Math.exp(LogGamma.value(1 + t));
    return new Moments(mean, mean * Math.sqrt(Math.expm1(logRatio(t))));
  }

  /** ln Γ(1 + 2t) − 2 ln Γ(1 + t), by its series where the two terms cancel. */
  private static double logRatio(double t) {
    return Math.abs(t) < 1e-4
        ? t * t * (ZETA_2 - 2 * ZETA_3 * t + 3.5 * ZETA_4 * t * t)
        : LogGamma.value(1 + 2 * t) - 2 * LogGamma.value(1 + t);
  }
}
