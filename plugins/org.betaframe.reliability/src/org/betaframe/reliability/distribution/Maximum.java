package org.betaframe.reliability.distribution;

import org.betaframe.reliability.Messages;

/**
 * The largest of n independent values of another law: F(x)ⁿ. With n below 1 it is the law of a
 * shorter period.
 */
public final class Maximum implements Distribution {
  private final Distribution parent;
  private final double count;
  private final Moments moments;

  private Maximum(Distribution parent, double count) {
    this.parent = parent;
    this.count = count;
    moments = Moments.ofKinked(this::fromStandardNormal);
  }

  public static Distribution of(Distribution parent, double count) {
    if (!(count >= 1e-6 && count <= 1e12)) {
      throw new IllegalArgumentException(
          "the number of values must lie between 0.000001 and 1e12, but is "
              + Messages.number(count));
    }
    if (count == 1) {
      return parent;
    }
    if (parent instanceof Maximum inner) {
      return of(inner.parent, inner.count * count);
    }
    Distribution law =
        parent instanceof Gumbel gumbel ? gumbel.largestOf(count) : new Maximum(parent, count);
    if (!(law.standardDeviation() > 0 && Double.isFinite(law.standardDeviation()))) {
      throw new IllegalArgumentException(
          "the largest of so many values of this law has no scatter that can be computed");
    }
    return law;
  }

  @Override
  public double mean() {
    return moments.mean();
  }

  @Override
  public double standardDeviation() {
    return moments.sd();
  }

  @Override
  public double density(double x) {
    double density = parent.density(x);
    return density == 0 ? 0 : count * Math.exp((count - 1) * logOfParent(x)) * density;
  }

  @Override
  public double cdf(double x) {
    return Math.exp(count * logOfParent(x));
  }

  @Override
  public double survival(double x) {
    return -Math.expm1(count * logOfParent(x));
  }

  @Override
  public double fromStandardNormal(double u) {
    return parent.fromStandardNormal(parentNormal(u));
  }

  @Override
  public double slope(double u, double x) {
    double z = parentNormal(u);
    return parent.slope(z, x)
        / count
        * Math.exp((z - u) * (z + u) / 2 + (1 / count - 1) * StandardNormal.logCdf(u));
  }

  private double logOfParent(double x) {
    return StandardNormal.logCdf(parent.toStandardNormal(x));
  }

  private double parentNormal(double u) {
    // So far out, the upper tail is n times the parent's to the last bit.
    return u > 12
        ? -StandardNormal.quantileOfLog(StandardNormal.logCdf(-u) - Math.log(count))
        : StandardNormal.quantileOfLog(StandardNormal.logCdf(u) / count);
  }
}
