package org.betaframe.reliability.sorm;

import static org.betaframe.reliability.Vectors.times;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.betaframe.reliability.distribution.StandardNormal;

/** The probability of the region uₙ ≥ β + ½ Σ κᵢuᵢ² of standard normal space, as an index. */
final class Paraboloid {
  private Paraboloid() {}

  /** Exact for any β and κ (Tvedt 1990). The smaller of pf and 1 − pf is the one integrated. */
  static double beta(double distance, double[] curvatures) {
    return distance + Arrays.stream(curvatures).sum() / 2 >= 0
        ? -StandardNormal.quantileOfLog(logProbability(distance, curvatures))
        : StandardNormal.quantileOfLog(logProbability(-distance, times(-1, curvatures)));
  }

  /** Breitung (1984): Φ(−|β|) · Π(1 + β·κᵢ)^−½ for the side away from the origin. */
  static OptionalDouble breitung(double distance, double[] curvatures) {
    double log = StandardNormal.logCdf(-Math.abs(distance));
    for (double curvature : curvatures) {
      log -= Math.log1p(distance * curvature) / 2;
    }
    return log < 0
        ? OptionalDouble.of((distance < 0 ? 1 : -1) * StandardNormal.quantileOfLog(log))
        : OptionalDouble.empty();
  }

  /** Inverts the moment generating function on the upright line through its saddle point. */
  private static double logProbability(double distance, double[] curvatures) {
    double least = Arrays.stream(curvatures).min().orElse(0);
    double pole = least < 0 ? -1 / least : Double.POSITIVE_INFINITY;
    double low = 0;
    double high = Math.min(pole, Math.abs(distance) + curvatures.length + 2);
    for (int i = 0; i < 60; i++) {
      double s = (low + high) / 2;
      double slope = s - distance - 1 / s;
      for (double curvature : curvatures) {
        slope -= curvature / (1 + curvature * s) / 2;
      }
      if (slope < 0) {
        low = s;
      } else {
        high = s;
      }
    }
    double step = Math.min(1, Math.min(low, pole - low)) / 6;
    double peak = exponent(new Complex(low), distance, curvatures).getReal();
    double sum = 0.5;
    double size = 1;
    for (int k = 1; size > 1e-16; k++) {
      Complex term =
          exponent(new Complex(low, k * step), distance, curvatures).subtract(peak).exp();
      sum += term.getReal();
      size = term.abs();
    }
    return peak + Math.log(sum * step / Math.PI);
  }

  private static Complex exponent(Complex s, double distance, double[] curvatures) {
    Complex sum = s.multiply(s.divide(2).subtract(distance)).subtract(s.log());
    for (double curvature : curvatures) {
      sum = sum.subtract(s.multiply(curvature).add(1).log().divide(2));
    }
    return sum;
  }
}
