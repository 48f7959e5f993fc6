package org.betaframe.reliability.distribution;

/** The lognormal law: F(x) = Φ((ln x − λ)/ζ) for x > 0. */
public final class Lognormal extends GivenMoments {
  private final double median;
  private final double zeta;

  private Lognormal(double mean, double sd, double cov) {
    super(mean, sd);
    median = mean / Math.sqrt(1 + cov * cov);
    zeta = Math.sqrt(Math.log1p(cov * cov));
  }

  /** From the moments of X itself, not those of its logarithm. */
  public static Lognormal of(double mean, double sd) {
    return new Lognormal(mean, sd, ParameterChecks.checkPositive("lognormal", mean, sd));
  }

  /** From the median, and the standard deviation of the logarithm. */
  public static Lognormal withMedian(double median, double zeta) {
    double mean = median * Math.exp(zeta * zeta / 2);
    return of(mean, mean * Math.sqrt(Math.expm1(zeta * zeta)));
  }

  @Override
  public double density(double x) {
    return x <= 0 ? 0 : StandardNormal.density(toStandardNormal(x)) / zeta / x;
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
    return median * Math.exp(zeta * u);
  }

  @Override
  public double toStandardNormal(double x) {
    return x <= 0 ? Double.NEGATIVE_INFINITY : Math.log(x / median) / zeta;
  }

  @Override
  public double slope(double u, double x) {
    return zeta * x;
  }

  @Override
  public void fromStandardNormal(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = fromStandardNormal(values[i]);
    }
  }
}
