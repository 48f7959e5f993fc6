package org.betaframe.reliability.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.distribution.TDistribution;
import org.betaframe.reliability.distribution.StandardNormal;

/** Observations of one variable, in ascending order. Immutable. */
public final class Sample {
  /** With fewer, no test can tell one family from another. */
  public static final int FEWEST = 5;

  private static final double LARGEST = 1e100;

  final double[] values;
  private final double mean;
  private final double deviation;

  /** Sorts the array and keeps it. */
  Sample(double[] observations) {
    values = observations;
    Arrays.sort(values);
    mean = StatUtils.mean(values);
    deviation = Math.sqrt(StatUtils.variance(values, mean));
  }

  /**
   * Copies the observations.
   *
   * @throws IllegalArgumentException with a reason for the user, if nothing can be fitted to them
   */
  public static Sample of(double... observations) {
    if (observations.length < FEWEST) {
      throw new IllegalArgumentException(
          "a fit needs at least " + FEWEST + " values, but there are " + observations.length);
    }
    if (!Arrays.stream(observations).allMatch(x -> Math.abs(x) < LARGEST)) {
      throw new IllegalArgumentException("a value is too large, or is not a number");
    }
    Sample sample = new Sample(observations.clone());
    if (!(sample.deviation > 1e-9 * Math.abs(sample.mean) + 1 / LARGEST)) {
      throw new IllegalArgumentException("the values are all equal, so there is no scatter to fit");
    }
    return sample;
  }

  public int size() {
    return values.length;
  }

  /** The value of a rank, from 0 for the least. */
  public double value(int rank) {
    return values[rank];
  }

  public double min() {
    return values[0];
  }

  public double max() {
    return values[values.length - 1];
  }

  public double mean() {
    return mean;
  }

  /** With n − 1 in the denominator. */
  public double standardDeviation() {
    return deviation;
  }

  Sample map(DoubleUnaryOperator function) {
    return new Sample(Arrays.stream(values).map(function).toArray());
  }

  /**
   * What is left of a reliability index that was computed from the mean and the deviation of a
   * normal sample of this size, once their own uncertainty is counted: Student's predictive law.
   */
  public double predictiveIndex(double beta) {
    return -StandardNormal.quantile(
        TDistribution.of(size() - 1.0).survivalProbability(beta / Math.sqrt(1 + 1.0 / size())));
  }
}
