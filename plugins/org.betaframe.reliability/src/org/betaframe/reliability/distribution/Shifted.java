package org.betaframe.reliability.distribution;

/** Another law, moved along its axis. */
public final class Shifted extends GivenMoments {
  private final Distribution parent;
  private final double shift;

  private Shifted(Distribution parent, double shift) {
    super(parent.mean() + shift, parent.standardDeviation());
    this.parent = parent;
    this.shift = shift;
  }

  public static Distribution of(Distribution parent, double shift) {
    return shift == 0 ? parent : new Shifted(parent, shift);
  }

  @Override
  public double density(double x) {
    return parent.density(x - shift);
  }

  @Override
  public double cdf(double x) {
    return parent.cdf(x - shift);
  }

  @Override
  public double survival(double x) {
    return parent.survival(x - shift);
  }

  @Override
  public double fromStandardNormal(double u) {
    return shift + parent.fromStandardNormal(u);
  }

  @Override
  public double slope(double u, double x) {
    return parent.slope(u, parent.fromStandardNormal(u));
  }
}
