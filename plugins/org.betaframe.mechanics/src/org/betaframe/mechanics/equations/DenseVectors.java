package org.betaframe.mechanics.equations;

import java.util.SplittableRandom;

/** Arithmetic on arrays of one length. */
public final class DenseVectors {
  private DenseVectors() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds a multiple of {@code x} to {@code sum}, which may be longer. */
  public static void add(double[] sum, double factor, double[] x) {
    for (int i = 0; i < x.length; i++) {
      sum[i] += factor * x[i];
    }
  }

  public static void scale(double[] x, double factor) {
    for (int i = 0; i < x.length; i++) {
      x[i] *= factor;
    }
  }

  public static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, to.length);
  }

  public static double largest(double[] x) {
    double largest = 0;
    for (double entry : x) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  /** A fixed vector that has a share in every mode. */
  public static double[] probe(int size) {
    return new SplittableRandom(1).doubles(size, -1, 1).toArray();
  }
}
