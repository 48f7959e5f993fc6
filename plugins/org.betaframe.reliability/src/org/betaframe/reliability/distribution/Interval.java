package org.betaframe.reliability.distribution;

import org.apache.commons.statistics.distribution.TDistribution;

/** A closed range of values. */
public record Interval(double lower, double upper) {
  /** The multiple of a standard error that spans a 95 % interval. */
  public static final double Z95 = StandardNormal.quantile(0.975);

  public static Interval around(double centre, double halfWidth) {
    return new Interval(centre - halfWidth, centre + halfWidth);
  }

  /** As {@link #Z95}, for a standard error with this many degrees of freedom. */
  public static double student95(double degreesOfFreedom) {
    return TDistribution.of(degreesOfFreedom).inverseCumulativeProbability(0.975);
  }

  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }
}
