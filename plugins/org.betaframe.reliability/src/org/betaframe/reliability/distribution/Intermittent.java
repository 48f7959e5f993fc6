package org.betaframe.reliability.distribution;

import org.betaframe.reliability.Messages;

/**
 * A load that follows another law with some probability, and is otherwise zero. Its density is that
 * of the part where it is present.
 */
public final class Intermittent extends GivenMoments {
  private final Distribution parent;
  private final double present;

  /** The stretch of the standard normal axis that belongs to zero. */
  private final Interval absent;

  private Intermittent(Distribution parent, double present) {
    super(
        present * parent.mean(),
        Math.sqrt(present)
            * Math.hypot(parent.standardDeviation(), Math.sqrt(1 - present) * parent.mean()));
    this.parent = parent;
    this.present = present;
    absent =
        new Interval(
            StandardNormal.quantile(present * parent.cdf(0)),
            -StandardNormal.quantile(present * parent.survival(0)));
  }

  public static Distribution of(Distribution parent, double present) {
    if (!(present > 0 && present <= 1)) {
      throw new IllegalArgumentException(
          "the probability that it is present must be above 0 and at most 1, but is "
              + Messages.number(present));
    }
    return present == 1 ? parent : new Intermittent(parent, present);
  }

  @Override
  public double density(double x) {
    return present * parent.density(x);
  }

  @Override
  public double cdf(double x) {
    return x < 0 ? present * parent.cdf(x) : 1 - survival(x);
  }

  @Override
  public double survival(double x) {
    return x < 0 ? 1 - cdf(x) : present * parent.survival(x);
  }

  @Override
  public double fromStandardNormal(double u) {
    return absent.contains(u) ? 0 : parent.fromStandardNormal(parentNormal(u));
  }

  @Override
  public double slope(double u, double x) {
    if (absent.contains(u)) {
      return 0;
    }
    double z = parentNormal(u);
    return parent.slope(z, x) / present * Math.exp((z - u) * (z + u) / 2);
  }

  private double parentNormal(double u) {
    double side = u < absent.lower() ? 1 : -1;
    return side
        * StandardNormal.quantileOfLog(
            Math.min(-1e-300, StandardNormal.logCdf(side * u) - Math.log(present)));
  }
}
