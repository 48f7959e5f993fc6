package org.betaframe.reliability.distribution;

/** The uniform law: F(x) = (x − min)/(max − min) between its bounds. */
public final class Uniform implements Distribution {
  private final double min;
  private final double max;
  private final double width;

  private Uniform(double min, double max) {
    this.min = min;
    this.max = max;
    width = max - min;
  }

  public static Uniform of(double mean, double sd) {
    ParameterChecks.checkMoments(mean, sd);
    return between(mean - Math.sqrt(3) * sd, mean + Math.sqrt(3) * sd);
  }

  public static Uniform between(double min, double max) {
    ParameterChecks.checkBounds(min, max);
    return new Uniform(min, max);
  }

  @Override
  public double mean() {
    return min + width / 2;
  }

  @Override
  public double standardDeviation() {
    return width / Math.sqrt(12);
  }

  @Override
  public double density(double x) {
    return x < min || x > max ? 0 : 1 / width;
  }

  @Override
  public double cdf(double x) {
    return Math.max(0, Math.min(1, (x - min) / width));
  }

  @Override
  public double survival(double x) {
    return Math.max(0, Math.min(1, (max - x) / width));
  }

  @Override
  public double fromStandardNormal(double u) {
    return u <= 0 ? min + width * StandardNormal.cdf(u) : max - width * StandardNormal.cdf(-u);
  }

  @Override
  public double slope(double u, double x) {
    return width * StandardNormal.density(u);
  }
}
