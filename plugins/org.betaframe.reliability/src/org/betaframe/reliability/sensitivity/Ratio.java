package org.betaframe.reliability.sensitivity;

import org.betaframe.reliability.distribution.Interval;

/** The ratio Σa/Σb of paired samples, with its interval by the delta method. */
final class Ratio {
  private double sumA;
  private double sumB;
  private double sumAa;
  private double sumAb;
  private double sumBb;

  void add(double a, double b) {
    sumA += a;
    sumB += b;
    sumAa += a * a;
    sumAb += a * b;
    sumBb += b * b;
  }

  void add(Ratio other) {
    sumA += other.sumA;
    sumB += other.sumB;
    sumAa += other.sumAa;
    sumAb += other.sumAb;
    sumBb += other.sumBb;
  }

  /** How many equal samples the denominator is worth; NaN if it is zero. */
  double effectiveSamples() {
    return sumB * sumB / sumBb;
  }

  SensitivityIndex index() {
    double ratio = sumA / sumB;
    double error = Math.sqrt(Math.max(0, sumAa - 2 * ratio * sumAb + ratio * ratio * sumBb)) / sumB;
    return new SensitivityIndex(ratio, Interval.around(ratio, Interval.Z95 * error));
  }
}
