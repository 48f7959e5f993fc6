package org.betaframe.reliability.updating;

import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.plus;
import static org.betaframe.reliability.Vectors.times;

import java.util.List;
import java.util.stream.DoubleStream;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.reliability.simulation.RandomStream;

/**
 * Samples around peaks, each with a weight that makes them stand for the variables' law times the
 * likelihood. For one thread.
 *
 * <p>Most come from each peak's own confined law. The others guard against curved surfaces, heavier
 * tails and regions that no search found: from around the peak, from a looser law there, and from a
 * wide one at the origin.
 */
public final class Draws {
  private static final double CONFINED = 0.6;
  private static final double AROUND = 0.25;
  private static final double LOOSE = 0.1;
  private static final double WIDE = 1 - CONFINED - AROUND - LOOSE;
  private static final double LOOSENING = 4;

  private final JointDistribution joint;
  private final Likelihood likelihood;
  private final List<Peak> peaks;
  private final List<Narrowing> loose;
  private final RandomStream random;
  private final double[] shares;
  private final double spread;
  private final double logUnit;

  /** With no peak, the samples are those of the joint law itself. */
  public Draws(
      JointDistribution joint, Likelihood likelihood, List<Peak> peaks, RandomStream random) {
    this.joint = joint;
    this.likelihood = likelihood;
    this.peaks = peaks;
    this.random = random;
    loose = peaks.stream().map(peak -> peak.narrowing.loosened(LOOSENING)).toList();
    logUnit = peaks.isEmpty() ? 0 : Peak.logMassOf(peaks);
    // The root gives a lesser peak more than its share, in case the tangents underrate it.
    double[] roots =
        peaks.stream().mapToDouble(peak -> Math.exp((peak.logMass() - logUnit) / 2)).toArray();
    shares = times(1 / DoubleStream.of(roots).sum(), roots);
    spread =
        peaks.isEmpty()
            ? 1
            : Math.sqrt(
                1 + dot(peaks.get(0).point, peaks.get(0).point) / Math.max(1, joint.dimension()));
  }

  public int dimension() {
    return joint.dimension();
  }

  /** The logarithm of the unit of the weights, which keeps them near 1. */
  public double logUnit() {
    return logUnit;
  }

  /** Writes the next physical point to {@code x}, and returns its weight. */
  public double next(double[] x) {
    double[] u = draw();
    joint.toPhysical(u, x);
    double log = likelihood.log(x);
    return Math.exp(
        peaks.isEmpty() || Double.isInfinite(log)
            ? log
            : log - dot(u, u) / 2 - logDensity(u) - logUnit);
  }

  private double[] draw() {
    if (peaks.isEmpty()) {
      return normal();
    }
    int k = 0;
    for (double rest = random.uniform(); k + 1 < shares.length && rest >= shares[k]; k++) {
      rest -= shares[k];
    }
    Peak peak = peaks.get(k);
    double kind = random.uniform();
    if (kind < CONFINED) {
      return plus(peak.centre, 1, peak.narrowing.times(peak.confined.draw(random)));
    }
    return kind < 1 - WIDE
        ? plus(
            peak.point,
            1,
            (kind < CONFINED + AROUND ? peak.narrowing : loose.get(k)).times(normal()))
        : times(spread, normal());
  }

  private double[] normal() {
    double[] v = new double[joint.dimension()];
    random.fillNormal(v);
    return v;
  }

  /** Without the factor 1/√(2π) of each dimension. */
  private double logDensity(double[] u) {
    double[] logs = new double[3 * shares.length + 1];
    for (int k = 0; k < shares.length; k++) {
      Peak peak = peaks.get(k);
      double[] offset = plus(u, -1, peak.point);
      logs[3 * k] =
          Math.log(shares[k] * CONFINED)
              - peak.narrowing.logDeterminant()
              + peak.confined.logDensity(peak.narrowing.solve(plus(u, -1, peak.centre)));
      logs[3 * k + 1] = Math.log(shares[k] * AROUND) + logNormal(peak.narrowing, offset);
      logs[3 * k + 2] = Math.log(shares[k] * LOOSE) + logNormal(loose.get(k), offset);
    }
    logs[logs.length - 1] =
        Math.log(WIDE) - u.length * Math.log(spread) - dot(u, u) / (2 * spread * spread);
    return Vectors.logOfSum(logs);
  }

  private static double logNormal(Narrowing shape, double[] offset) {
    double[] v = shape.solve(offset);
    return -dot(v, v) / 2 - shape.logDeterminant();
  }
}
