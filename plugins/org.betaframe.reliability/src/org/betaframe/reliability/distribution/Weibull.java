package org.betaframe.reliability.distribution;

import org.apache.commons.numbers.gamma.LogGamma;

/** Weibull's law of smallest values: F(x) = 1 − exp(−(x/scale)^shape) for x > 0. */
public final class Weibull extends GivenMoments {
  private final double shape;
  private final double scale;

  private Weibull(double mean, double sd, double shape) {
    super(mean, sd);
    this.shape = shape;
    scale = mean / Math.exp(LogGamma.value(1 + 1 / shape));
  }

  public static Weibull withShape(double scale, double shape) {
    Moments moments = ExponentialPower.moments(scale, 1 / shape);
    return of(moments.mean(), moments.sd());
  }

  public static Weibull of(double mean, double sd) {
    double cov = ParameterChecks.checkPositive("Weibull", mean, sd);
    return new Weibull(mean, sd, 1 / ExponentialPower.withVariation(cov, 20));
  }

  @Override
  public double density(double x) {
    double survival = survival(x);
    return x < 0 || survival == 0 ? 0 : shape / scale * Math.pow(x / scale, shape - 1) * survival;
  }

  @Override
  public double cdf(double x) {
    return x <= 0 ? 0 : -Math.expm1(-Math.pow(x / scale, shape));
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : Math.exp(-Math.pow(x / scale, shape));
  }

  @Override
  public double fromStandardNormal(double u) {
    return scale * Math.exp(Hazard.log(u) / shape);
  }

  @Override
  public double slope(double u, double x) {
    return x * Hazard.logSlope(u) / shape;
  }
}
