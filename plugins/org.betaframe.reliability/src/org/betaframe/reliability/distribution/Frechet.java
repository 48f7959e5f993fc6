package org.betaframe.reliability.distribution;

import org.apache.commons.numbers.gamma.LogGamma;

/** Fréchet's law of largest values: F(x) = exp(−(x/scale)^−shape) for x > 0, with shape > 2. */
public final class Frechet extends GivenMoments {
  private final double shape;
  private final double scale;

  private Frechet(double mean, double sd, double shape) {
    super(mean, sd);
    this.shape = shape;
    scale = mean / Math.exp(LogGamma.value(1 - 1 / shape));
  }

  public static Frechet withShape(double scale, double shape) {
    if (!(shape > 2)) {
      throw new IllegalArgumentException(
          "the shape of a Fréchet variable must be above 2, or it has no standard deviation");
    }
    Moments moments = ExponentialPower.moments(scale, -1 / shape);
    return of(moments.mean(), moments.sd());
  }

  public static Frechet of(double mean, double sd) {
    double cov = ParameterChecks.checkPositive("Fréchet", mean, sd);
    return new Frechet(mean, sd, -1 / ExponentialPower.withVariation(cov, -0.5 + 1e-9));
  }

  @Override
  public double density(double x) {
    double cdf = cdf(x);
    return cdf == 0 ? 0 : shape / x * Math.pow(x / scale, -shape) * cdf;
  }

  @Override
  public double cdf(double x) {
    return x <= 0 ? 0 : Math.exp(-Math.pow(x / scale, -shape));
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : -Math.expm1(-Math.pow(x / scale, -shape));
  }

  @Override
  public double fromStandardNormal(double u) {
    return scale * Math.exp(-Hazard.log(-u) / shape);
  }

  @Override
  public double slope(double u, double x) {
    return x * Hazard.logSlope(-u) / shape;
  }
}
