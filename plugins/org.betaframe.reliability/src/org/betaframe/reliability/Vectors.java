package org.betaframe.reliability;

import org.apache.commons.numbers.core.Norm;

/** Arithmetic on vectors of equal length. No method writes to its arguments. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The Euclidean length, free of overflow and underflow. */
  public static double norm(double[] a) {
    double squares = dot(a, a);
    // The scaled sum is several times slower, and needed only near the ends of the range.
    return squares > 1e-280 && squares < 1e280
        ? Math.sqrt(squares)
        : a.length == 0 ? 0 : Norm.L2.of(a);
  }

  public static double distance(double[] a, double[] b) {
    return norm(plus(a, -1, b));
  }

  /** Returns a + factor · b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      sum[i] = a[i] + factor * b[i];
    }
    return sum;
  }

  public static double[] times(double factor, double[] a) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = factor * a[i] + 0.0;
    }
    return product;
  }

  /** The vector of length one along {@code a}; NaN if {@code a} is zero. */
  public static double[] unit(double[] a) {
    double length = norm(a);
    double[] unit = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      unit[i] = a[i] / length;
    }
    return unit;
  }

  /** The part of {@code a} at right angles to the unit vector {@code normal}. */
  public static double[] across(double[] a, double[] normal) {
    return plus(a, -dot(a, normal), normal);
  }

  /** The logarithm of the sum of numbers that are given by their logarithms. */
  public static double logOfSum(double... logs) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      largest = Math.max(largest, log);
    }
    double sum = 0;
    for (double log : logs) {
      sum += Math.exp(log - largest);
    }
    return Double.isInfinite(largest) ? largest : largest + Math.log(sum);
  }
}
