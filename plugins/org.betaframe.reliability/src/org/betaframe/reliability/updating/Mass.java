package org.betaframe.reliability.updating;

import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.distribution.Interval;

/**
 * A sampled integral of the likelihood, over all of the space or over an event.
 *
 * @param log its logarithm; −∞ if no sample counted
 * @param variance the square of its relative standard error
 * @param effective how many samples of equal weight it is worth
 */
public record Mass(double log, double variance, double effective) {
  /** That of the whole space, where nothing was observed. */
  public static final Mass CERTAIN = new Mass(0, 0, Double.POSITIVE_INFINITY);

  /** From the sum of some weights and of their squares, among so many samples. */
  public static Mass of(double logUnit, double sum, double squares, long samples) {
    return squares > 0
        ? new Mass(
            logUnit + Math.log(sum / samples),
            Math.max(0, squares / sum / sum - 1.0 / samples),
            sum * sum / squares)
        : new Mass(Double.NEGATIVE_INFINITY, 0, 0);
  }

  public boolean isEmpty() {
    return effective == 0;
  }

  /** The sum of two that were sampled independently. */
  public Mass plus(Mass other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    double both = Vectors.logOfSum(log, other.log);
    double own = Math.exp(2 * (log - both));
    double theirs = Math.exp(2 * (other.log - both));
    return new Mass(
        both,
        own * variance + theirs * other.variance,
        1 / (own / effective + theirs / other.effective));
  }

  /** The quotient of two that were sampled independently. */
  public Mass over(Mass other) {
    return new Mass(
        log - other.log, variance + other.variance, Math.min(effective, other.effective));
  }

  /**
   * The 95 % interval of a probability. It is symmetric in the logarithm, for a sum of weights is
   * skewed to the right.
   */
  public Interval interval() {
    double width = Interval.Z95 * Math.sqrt(variance);
    return new Interval(Math.min(1, Math.exp(log - width)), Math.min(1, Math.exp(log + width)));
  }
}
