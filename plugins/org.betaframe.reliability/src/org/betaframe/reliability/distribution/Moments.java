package org.betaframe.reliability.distribution;

import java.util.function.DoubleUnaryOperator;

/** The mean and the standard deviation of a law. */
public record Moments(double mean, double sd) {
  private static final int PER_UNIT = 16;
  private static final int REACH = 25;

  /** Those of a function of a standard normal variable, by the trapezoidal rule. */
  static Moments of(DoubleUnaryOperator fromStandardNormal) {
    return of(fromStandardNormal, PER_UNIT, REACH);
  }

  /** The same for a function with a kink, on which the rule converges slowly. */
  static Moments ofKinked(DoubleUnaryOperator fromStandardNormal) {
    return of(fromStandardNormal, 16 * PER_UNIT, 12);
  }

  private static Moments of(DoubleUnaryOperator function, int perUnit, int reach) {
    double median = function.applyAsDouble(0);
    double first = 0;
    double second = 0;
    for (int node = -reach * perUnit; node <= reach * perUnit; node++) {
      double u = (double) node / perUnit;
      double offset = function.applyAsDouble(u) - median;
      double weighted = offset * StandardNormal.density(u) / perUnit;
      first += weighted;
      second += weighted * offset;
    }
    return new Moments(median + first, Math.sqrt(second - first * first));
  }
}
