package org.betaframe.reliability.distribution;

/** The shifted exponential law: F(x) = 1 − exp(−(x − start)/σ) from start = μ − σ. */
public final class Exponential extends GivenMoments {
  private final double start;

  private Exponential(double mean, double sd) {
    super(mean, sd);
    start = mean - sd;
  }

  /** With {@code sd = mean} this is the plain exponential law, which starts at zero. */
  public static Exponential of(double mean, double sd) {
    ParameterChecks.checkMoments(mean, sd);
    return new Exponential(mean, sd);
  }

  @Override
  public double density(double x) {
    return x < start ? 0 : survival(x) / sd;
  }

  @Override
  public double cdf(double x) {
    return x <= start ? 0 : -Math.expm1((start - x) / sd);
  }

  @Override
  public double survival(double x) {
    return x <= start ? 1 : Math.exp((start - x) / sd);
  }

  @Override
  public double fromStandardNormal(double u) {
    return start + sd * Hazard.value(u);
  }

  @Override
  public double slope(double u, double x) {
    return sd * Hazard.slope(u);
  }
}
