package org.betaframe.reliability.distribution;

/** Another law, cut off at one or two bounds and scaled back to a total probability of 1. */
public final class Truncated implements Distribution {
  private final Distribution parent;
  private final double min;
  private final double max;
  private final double lower;
  private final double upper;
  private final double below;
  private final double above;
  private final double mass;

  /** So near a bound, the density is integrated directly, for the parent's tails would cancel. */
  private final double edge;

  private final double mean;
  private final double sd;

  private Truncated(Distribution parent, double min, double max) {
    this.parent = parent;
    this.min = min;
    this.max = max;
    lower = parent.toStandardNormal(min);
    upper = parent.toStandardNormal(max);
    below = StandardNormal.cdf(lower);
    above = StandardNormal.cdf(-upper);
    mass = StandardNormal.between(lower, upper);
    if (!(mass > 1e-100)) {
      throw new IllegalArgumentException(
          "the variable practically never lies between these bounds; check min and max, and their units");
    }
    edge = 1e-5 * Math.min(mass, Math.min(below > 0 ? below : 1, above > 0 ? above : 1));
    Moments moments = Moments.of(this::fromStandardNormal);
    mean = moments.mean();
    sd = moments.sd();
  }

  /**
   * Keeps the part of {@code parent} between the bounds, either of which may be infinite. The mean
   * and standard deviation of the result are its own, and differ from those of the parent.
   */
  public static Truncated of(Distribution parent, double min, double max) {
    if (!(min < max)) {
      throw new IllegalArgumentException("min must be less than max");
    }
    return new Truncated(parent, min, max);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double standardDeviation() {
    return sd;
  }

  @Override
  public double density(double x) {
    return x < min || x > max ? 0 : parent.density(x) / mass;
  }

  @Override
  public double cdf(double x) {
    return x <= min
        ? 0
        : x >= max
            ? 1
            : share(StandardNormal.between(lower, parent.toStandardNormal(x)), below, min, x);
  }

  @Override
  public double survival(double x) {
    return x <= min
        ? 1
        : x >= max
            ? 0
            : share(StandardNormal.between(parent.toStandardNormal(x), upper), above, max, x);
  }

  private double share(double part, double cutOff, double bound, double x) {
    double exact =
        cutOff > 0 && part < edge ? Math.abs(x - bound) * parent.density((x + bound) / 2) : part;
    return Math.min(1, exact / mass);
  }

  @Override
  public double fromStandardNormal(double u) {
    double part = mass * StandardNormal.cdf(-Math.abs(u));
    if (part < edge && (u < 0 ? below : above) > 0) {
      double bound = u < 0 ? min : max;
      double inwards = u < 0 ? part : -part;
      return bound + inwards / parent.density(bound + inwards / parent.density(bound) / 2);
    }
    return Math.max(min, Math.min(max, parent.fromStandardNormal(parentNormal(u))));
  }

  @Override
  public double slope(double u, double x) {
    double z = parentNormal(u);
    return parent.slope(z, x) * mass * Math.exp((z - u) * (z + u) / 2);
  }

  /** The standard normal value of the parent that belongs to {@code u}. */
  private double parentNormal(double u) {
    double p = below + mass * StandardNormal.cdf(u);
    double tail = p <= 0.5 ? p : above + mass * StandardNormal.cdf(-u);
    double z =
        tail > 1e-300
            ? StandardNormal.quantile(tail)
            : StandardNormal.quantileOfLog(Math.log(mass) + StandardNormal.logCdf(-Math.abs(u)));
    return p <= 0.5 ? z : -z;
  }
}
