package org.betaframe.reliability.sampling;

import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.times;

import java.util.Arrays;
import java.util.List;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.simulation.RandomStream;

/**
 * A sampling density in standard normal space: a unit normal around each design point, and a wide
 * one around the origin that bounds the weights and reaches regions that the search missed.
 */
final class Mixture {
  private static final double WIDE_SHARE = 0.1;

  private final double[][] centres;
  private final double[] shares;
  private final double[] logFactors;
  private final double spread;
  private final double logWideFactor;
  private final double nearest;

  Mixture(List<double[]> points) {
    centres = points.toArray(double[][]::new);
    double[] distances = points.stream().mapToDouble(Vectors::norm).toArray();
    nearest = Arrays.stream(distances).min().orElseThrow();
    // The root gives a lesser point more than its share of pf, in case FORM underrates it.
    double[] roots =
        Arrays.stream(distances)
            .map(d -> Math.exp((StandardNormal.logCdf(-d) - StandardNormal.logCdf(-nearest)) / 2))
            .toArray();
    shares = times((1 - WIDE_SHARE) / Arrays.stream(roots).sum(), roots);
    logFactors = new double[shares.length];
    Arrays.setAll(logFactors, k -> Math.log(shares[k]) - distances[k] * distances[k] / 2);
    int n = centres[0].length;
    spread = Math.sqrt(1 + nearest * nearest / n);
    logWideFactor = Math.log(WIDE_SHARE) - n * Math.log(spread);
  }

  /** The logarithm of the unit in which {@link #weight} is given, which keeps it in range. */
  double logUnit() {
    return -nearest * nearest / 2;
  }

  void draw(RandomStream random, double[] u) {
    random.fillNormal(u);
    double rest = random.uniform();
    int k = 0;
    while (k < shares.length && rest >= shares[k]) {
      rest -= shares[k++];
    }
    for (int i = 0; i < u.length; i++) {
      u[i] = k < shares.length ? u[i] + centres[k][i] : u[i] * spread;
    }
  }

  /** The standard normal density over this one. */
  double weight(double[] u) {
    double ratio =
        Math.exp(logUnit() + logWideFactor + dot(u, u) * (1 - 1 / (spread * spread)) / 2);
    for (int k = 0; k < centres.length; k++) {
      ratio += Math.exp(logUnit() + logFactors[k] + dot(u, centres[k]));
    }
    return 1 / ratio;
  }
}
