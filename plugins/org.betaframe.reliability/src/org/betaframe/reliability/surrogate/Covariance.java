package org.betaframe.reliability.surrogate;

import java.util.Arrays;

/**
 * The prior covariance of a function that is a plane, plus a parabola along each axis, plus a
 * Matérn process of order 5/2 with a length for each axis, plus noise (Rasmussen and Williams 2006,
 * chapters 4 and 5). Inputs and values are of the order of 1.
 */
final class Covariance {
  /** Places among the parameters, which are logarithms. The lengths follow. */
  private static final int PROCESS = 0;

  private static final int PARABOLAS = 1;
  private static final int NOISE = 2;
  private static final int LENGTHS = 3;

  /** Less noise would leave the matrix too near to singular. */
  private static final double[] LOWEST = {
    Math.log(1e-6), Math.log(1e-10), Math.log(1e-7), Math.log(0.2)
  };

  private static final double[] HIGHEST = {Math.log(1e3), 0, 0, Math.log(300)};

  /**
   * The deviation of the lengths' logarithms before any point is seen. It keeps few points from
   * ruling out an axis.
   */
  private static final double LENGTH_SCATTER = 1.5;

  private final double[] logs;
  private final double[] rates;
  private final double process;
  private final double parabolas;

  private Covariance(double[] logs) {
    this.logs = logs;
    process = Math.exp(logs[PROCESS]);
    parabolas = Math.exp(logs[PARABOLAS]);
    rates = new double[logs.length - LENGTHS];
    Arrays.setAll(rates, i -> 5 * Math.exp(-2 * logs[LENGTHS + i]));
  }

  static Covariance usual(int dimension) {
    double[] logs = new double[LENGTHS + dimension];
    Arrays.fill(logs, usualLength(dimension));
    logs[PROCESS] = Math.log(0.3);
    logs[PARABOLAS] = Math.log(1e-4);
    logs[NOISE] = Math.log(1e-5);
    return new Covariance(logs);
  }

  private static double usualLength(int dimension) {
    return Math.log(3 * Math.sqrt(dimension));
  }

  int parameters() {
    return logs.length;
  }

  Covariance moved(double[] steps) {
    double[] next = new double[logs.length];
    Arrays.setAll(
        next,
        i ->
            Math.max(
                LOWEST[Math.min(i, LENGTHS)],
                Math.min(HIGHEST[Math.min(i, LENGTHS)], logs[i] + steps[i])));
    return new Covariance(next);
  }

  Covariance noisier() {
    double[] next = logs.clone();
    next[NOISE] += Math.log(10);
    return new Covariance(next);
  }

  /** The variance of the noise. */
  double noise() {
    return Math.exp(logs[NOISE]);
  }

  /** Without the noise. */
  double between(double[] a, double[] b) {
    double plane = 1;
    double squares = 0;
    double distance = 0;
    for (int i = 0; i < a.length; i++) {
      double product = a[i] * b[i];
      plane += product;
      squares += product * product;
      distance += rates[i] * (a[i] - b[i]) * (a[i] - b[i]);
    }
    double r = Math.sqrt(distance);
    return plane + parabolas * squares + process * (1 + r + distance / 3) * Math.exp(-r);
  }

  /** Adds the derivatives of one entry of the matrix by each parameter, times a weight. */
  void addSlopes(double[] a, double[] b, boolean diagonal, double weight, double[] slopes) {
    double squares = 0;
    double distance = 0;
    for (int i = 0; i < a.length; i++) {
      squares += a[i] * b[i] * a[i] * b[i];
      distance += rates[i] * (a[i] - b[i]) * (a[i] - b[i]);
    }
    double r = Math.sqrt(distance);
    double decay = weight * process * Math.exp(-r);
    slopes[PROCESS] += decay * (1 + r + distance / 3);
    slopes[PARABOLAS] += weight * parabolas * squares;
    slopes[NOISE] += diagonal ? weight * noise() : 0;
    for (int i = 0; i < a.length; i++) {
      slopes[LENGTHS + i] += decay * (1 + r) / 3 * rates[i] * (a[i] - b[i]) * (a[i] - b[i]);
    }
  }

  /** Of the logarithm of the parameters' prior density. */
  double[] priorSlopes() {
    double[] slopes = new double[logs.length];
    for (int i = LENGTHS; i < logs.length; i++) {
      slopes[i] = (usualLength(rates.length) - logs[i]) / (LENGTH_SCATTER * LENGTH_SCATTER);
    }
    return slopes;
  }
}
