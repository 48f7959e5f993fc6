package org.betaframe.reliability.distribution;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.betaframe.reliability.Messages;

/** The normal law with mean 0 and standard deviation 1. */
public final class StandardNormal {
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  private StandardNormal() {}

  /** Φ(u). For the upper tail use {@code cdf(-u)}. */
  public static double cdf(double u) {
    return 0.5 * Erfc.value(-u / ROOT_TWO);
  }

  /** ln Φ(u), also where Φ(u) underflows. */
  public static double logCdf(double u) {
    if (u > 0) {
      return Math.log1p(-cdf(-u));
    }
    return u > -30 ? Math.log(cdf(u)) : Math.log(0.5 * Erfcx.value(-u / ROOT_TWO)) - 0.5 * u * u;
  }

  public static double density(double u) {
    return Math.exp(logDensity(u));
  }

  public static double logDensity(double u) {
    return -0.5 * u * u - LOG_ROOT_TWO_PI;
  }

  /** The inverse of {@link #logCdf}. */
  public static double quantileOfLog(double logP) {
    if (!(logP < -700 && Double.isFinite(logP))) {
      return logP > -0.5 ? -quantile(-Math.expm1(logP)) : quantile(Math.exp(logP));
    }
    double u = -Math.sqrt(-2 * logP);
    for (int i = 0; i < 6; i++) {
      u += (logCdf(u) - logP) / u;
    }
    return u;
  }

  /** Φ(upper) − Φ(lower), taken in the nearer tail. */
  public static double between(double lower, double upper) {
    return lower > 0 ? cdf(-lower) - cdf(-upper) : cdf(upper) - cdf(lower);
  }

  /** Φ⁻¹(p): infinite at 0 and 1, NaN for NaN. */
  public static double quantile(double p) {
    if (p < 0 || p > 1) {
      throw new IllegalArgumentException(
          "a probability must lie between 0 and 1, but is " + Messages.number(p));
    }
    return 0.0 - ROOT_TWO * InverseErfc.value(2 * p);
  }
}
