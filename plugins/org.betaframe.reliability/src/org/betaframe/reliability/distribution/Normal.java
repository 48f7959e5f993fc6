package org.betaframe.reliability.distribution;

/** The normal law: F(x) = Φ((x − μ)/σ). */
public final class Normal extends GivenMoments {

  private Normal(double mean, double sd) {
    super(mean, sd);
  }

  public static Normal of(double mean, double sd) {
    ParameterChecks.checkMoments(mean, sd);
    return new Normal(mean, sd);
  }

  @Override
  public double density(double x) {
    return StandardNormal.density(toStandardNormal(x)) / sd;
  }

  @Override
  public double cdf(double x) {
    return StandardNormal.cdf(toStandardNormal(x));
  }

  @Override
  public double survival(double x) {
    return StandardNormal.cdf(-toStandardNormal(x));
  }

  @Override
  public double fromStandardNormal(double u) {
    return mean + sd * u;
  }

  @Override
  public void fromStandardNormal(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = mean + sd * values[i];
    }
  }

  @Override
  public double toStandardNormal(double x) {
    return (x - mean) / sd;
  }

  @Override
  public double slope(double u, double x) {
    return sd;
  }
}
