package org.betaframe.reliability.joint;

import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.distribution.StandardNormal;

/**
 * A standardised variable as a series Σ aₖ hₖ(Z) in the orthonormal Hermite polynomials of a normal
 * one. By Mehler's formula, two variables whose normals have correlation r have the Pearson
 * correlation Σ aₖ bₖ rᵏ, so Nataf's double integral costs one quadrature a variable.
 */
final class HermiteSeries {
  private static final int TERMS = 160;
  private static final double STEP = 1.0 / 16;
  private static final int NODES = 30 * 16;

  private final double[] coefficients = new double[TERMS];

  /** The last term that is more than round-off. */
  private int last = TERMS - 1;

  /** Uses the trapezoidal rule, which converges geometrically under a Gaussian weight. */
  HermiteSeries(Distribution variable) {
    for (int node = -NODES; node <= NODES; node++) {
      double z = node * STEP;
      double standardised =
          (variable.fromStandardNormal(z) - variable.mean()) / variable.standardDeviation();
      double weighted = STEP * StandardNormal.density(z) * standardised;
      double previous = 0;
      double polynomial = 1;
      for (int k = 1; k < TERMS; k++) {
        double next = (z * polynomial - Math.sqrt(k - 1.0) * previous) / Math.sqrt(k);
        previous = polynomial;
        polynomial = next;
        coefficients[k] += weighted * polynomial;
      }
    }
    while (last > 1 && Math.abs(coefficients[last]) < 1e-14) {
      last--;
    }
  }

  boolean isLike(HermiteSeries other) {
    return equals(other) || Vectors.distance(coefficients, other.coefficients) < 1e-10;
  }

  /** Whether the series gives back the variance that it was standardised by. */
  boolean hasVariance() {
    return Math.abs(pearson(this, 1) - 1) < 0.05;
  }

  /** The Pearson correlation with {@code other}; it rises with {@code normalCorrelation}. */
  double pearson(HermiteSeries other, double normalCorrelation) {
    double sum = 0;
    for (int k = Math.min(last, other.last); k >= 1; k--) {
      sum = (sum + coefficients[k] * other.coefficients[k]) * normalCorrelation;
    }
    return sum;
  }
}
