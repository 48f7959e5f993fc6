package org.betaframe.reliability.distribution;

/** Gumbel's law of largest values: F(x) = exp(−exp(−(x − mode)/scale)). */
public final class Gumbel extends GivenMoments {
  private static final double EULER = 0.5772156649015329;

  private final double mode;
  private final double scale;

  private Gumbel(double mean, double sd) {
    super(mean, sd);
    scale = sd * Math.sqrt(6) / Math.PI;
    mode = mean - EULER * scale;
  }

  /** From the mode and the scale of the formula above. */
  public static Gumbel withMode(double mode, double scale) {
    return of(mode + EULER * scale, scale * Math.PI / Math.sqrt(6));
  }

  /** The law of the largest of so many, which is Gumbel's again. */
  Gumbel largestOf(double count) {
    return of(mean + scale * Math.log(count), sd);
  }

  public static Gumbel of(double mean, double sd) {
    ParameterChecks.checkMoments(mean, sd);
    return new Gumbel(mean, sd);
  }

  @Override
  public double density(double x) {
    double z = (mode - x) / scale;
    return Double.isInfinite(z) ? 0 : Math.exp(z - Math.exp(z)) / scale;
  }

  @Override
  public double cdf(double x) {
    return Math.exp(-Math.exp((mode - x) / scale));
  }

  @Override
  public double survival(double x) {
    return -Math.expm1(-Math.exp((mode - x) / scale));
  }

  @Override
  public double fromStandardNormal(double u) {
    return mode - scale * Hazard.log(-u);
  }

  @Override
  public double slope(double u, double x) {
    return scale * Hazard.logSlope(-u);
  }

  @Override
  public void fromStandardNormal(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = fromStandardNormal(values[i]);
    }
  }
}
