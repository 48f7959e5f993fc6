package org.betaframe.reliability.distribution;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The gamma law: its density is proportional to x^(shape − 1) · exp(−x/scale) for x > 0. */
public final class Gamma extends GivenMoments {
  private final double shape;
  private final double scale;
  private final QuantileTable logarithm;

  private Gamma(double mean, double sd, double cov) {
    super(mean, sd);
    shape = 1 / (cov * cov);
    scale = mean / shape;
    logarithm = new QuantileTable(new Logarithm(shape), 0);
  }

  public static Gamma of(double mean, double sd) {
    return new Gamma(mean, sd, ParameterChecks.checkPositive("gamma", mean, sd));
  }

  @Override
  public double density(double x) {
    return x < 0 || Double.isInfinite(x)
        ? 0
        : RegularizedGamma.P.derivative(shape, x / scale) / scale;
  }

  @Override
  public double cdf(double x) {
    return x <= 0 ? 0 : Double.isInfinite(x) ? 1 : RegularizedGamma.P.value(shape, x / scale);
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : Double.isInfinite(x) ? 0 : RegularizedGamma.Q.value(shape, x / scale);
  }

  @Override
  public double fromStandardNormal(double u) {
    return mean * Math.exp(logarithm.at(u));
  }

  @Override
  public double slope(double u, double x) {
    return x == 0 ? 0 : x * logarithm.slope(u, Math.log(x / mean));
  }

  /** The law of y = ln(X/mean). Tails that underflow come from DLMF 8.7.1 and 8.11.2. */
  private static final class Logarithm implements QuantileTable.Law {
    private static final double TINY = 1e-290;

    private final double shape;
    private final double logPeak;

    Logarithm(double shape) {
      this.shape = shape;
      logPeak = Math.log(shape * RegularizedGamma.P.derivative(shape, shape));
    }

    @Override
    public double logDensity(double y) {
      return logPeak + shape * (y - Math.expm1(y));
    }

    @Override
    public double score(double y) {
      return -shape * Math.expm1(y);
    }

    @Override
    public double logCdf(double y) {
      double x = shape * Math.exp(y);
      double p = x < TINY ? 0 : RegularizedGamma.P.value(shape, x);
      if (p > TINY) {
        return Math.log(p);
      }
      double sum = 1;
      double term = 1;
      for (int i = 1; term > 1e-17 * sum; i++) {
        term *= x / (shape + i);
        sum += term;
      }
      return logDensity(y) + Math.log(sum / shape);
    }

    @Override
    public double logSurvival(double y) {
      double x = shape * Math.exp(y);
      if (x < TINY) {
        return Math.log(-Math.expm1(logCdf(y)));
      }
      double q = RegularizedGamma.Q.value(shape, x);
      if (q > TINY) {
        return Math.log(q);
      }
      double sum = 1;
      double term = 1;
      for (int i = 1; Math.abs(term) > 1e-17 * sum; i++) {
        term *= (shape - i) / x;
        sum += term;
      }
      return logDensity(y) + Math.log(sum / x);
    }
  }
}
