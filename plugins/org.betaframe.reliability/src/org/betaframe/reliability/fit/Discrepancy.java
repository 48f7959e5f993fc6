package org.betaframe.reliability.fit;

import java.util.Arrays;
import org.betaframe.reliability.distribution.Distribution;

/** One number for each test of fit: its statistic, or its p-value. */
public record Discrepancy(double kolmogorov, double anderson, double chiSquare) {
  /** The classes of the χ² test: 2 n^⅖, with five values expected in each, and from 4 to 30. */
  public static int classes(int size) {
    return (int) Math.max(4, Math.min(30, Math.min(size / 5, Math.round(2 * Math.pow(size, 0.4)))));
  }

  /** The statistics D, A² and χ², the last over classes of equal probability. */
  static Discrepancy of(Sample sample, Distribution distribution, int classes) {
    int n = sample.size();
    int[] counts = new int[classes];
    double distance = 0;
    double sum = 0;
    for (int i = 0; i < n; i++) {
      double below = distribution.cdf(sample.value(i));
      double above = below < 0.999 ? 1 - below : distribution.survival(sample.value(i));
      distance = Math.max(distance, Math.max(below - (double) i / n, (i + 1.0) / n - below));
      sum += (2.0 * i + 1) * log(below) + (2.0 * (n - i) - 1) * log(above);
      counts[Math.min(classes - 1, (int) (below * classes))]++;
    }
    double squares = Arrays.stream(counts).mapToDouble(count -> (double) count * count).sum();
    return new Discrepancy(distance, -n - sum / n, squares * classes / n - n);
  }

  /** A probability that has underflowed counts as the least there is. */
  private static double log(double probability) {
    return Math.log(Math.max(probability, Double.MIN_NORMAL));
  }
}
