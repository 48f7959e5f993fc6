package org.betaframe.reliability.distribution;

import org.betaframe.reliability.Messages;

/**
 * The generalised extreme value law: F(x) = exp(−(1 + ξ·(x − location)/scale)^(−1/ξ)). A positive
 * shape ξ gives a long upper tail, and a negative one an upper bound.
 */
public final class GeneralisedExtreme extends GivenMoments {
  /** Below this shape the law is Gumbel's to within the round-off of its own moments. */
  private static final double FLAT = 1e-8;

  private final double location;
  private final double scale;
  private final double shape;

  private GeneralisedExtreme(Moments power, double location, double scale, double shape) {
    super(location + scale * (power.mean() - 1) / shape, scale * power.sd() / Math.abs(shape));
    this.location = location;
    this.scale = scale;
    this.shape = shape;
  }

  public static Distribution withLocation(double location, double scale, double shape) {
    if (!(shape >= -1 && shape < 0.5)) {
      throw new IllegalArgumentException(
          "the shape must be from -1 to below 0.5, where the standard deviation becomes infinite, but is "
              + Messages.number(shape));
    }
    return Math.abs(shape) < FLAT
        ? Gumbel.withMode(location, scale)
        : new GeneralisedExtreme(ExponentialPower.moments(1, -shape), location, scale, shape);
  }

  public static Distribution of(double mean, double sd, double shape) {
    ParameterChecks.checkMoments(mean, sd);
    Distribution standard = withLocation(0, 1, shape);
    double scale = sd / standard.standardDeviation();
    return withLocation(mean - scale * standard.mean(), scale, shape);
  }

  @Override
  public double density(double x) {
    double hazard = hazard(x);
    return hazard == 0 || Double.isInfinite(hazard)
        ? 0
        : Math.exp((1 + shape) * Math.log(hazard) - hazard) / scale;
  }

  @Override
  public double cdf(double x) {
    return Math.exp(-hazard(x));
  }

  @Override
  public double survival(double x) {
    return -Math.expm1(-hazard(x));
  }

  @Override
  public double fromStandardNormal(double u) {
    return location + scale * Math.expm1(-shape * Hazard.log(-u)) / shape;
  }

  @Override
  public double slope(double u, double x) {
    return scale * Math.exp(-shape * Hazard.log(-u)) * Hazard.logSlope(-u);
  }

  /** −ln F(x). */
  private double hazard(double x) {
    return Math.exp(-Math.log1p(Math.max(-1, shape * (x - location) / scale)) / shape);
  }
}
