package org.betaframe.reliability.form;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.joint.JointDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A limit state in standard normal space during one search. It is oriented so that G is positive at
 * the origin: "beyond" the surface means failure if the median point is safe, and survival if not.
 * It remembers what all its evaluations have shown.
 */
final class Surface {
  private final JointDistribution joint;
  private final LimitState limitState;
  private final RangeEnds rangeEnds;
  private final double sign;
  private final Probe origin;
  private int evaluations;
  private boolean ledToRangeEnd;
  private double foreseenAtRangeEnd = Double.POSITIVE_INFINITY;
  private double @Nullable [] nearestBeyond;
  private double @Nullable [] nearestUndefined;
  private double beyondDistance = Double.POSITIVE_INFINITY;
  private double undefinedDistance = Double.POSITIVE_INFINITY;

  Surface(JointDistribution joint, LimitState limitState, RangeEnds rangeEnds) {
    this.rangeEnds = rangeEnds;
    this.joint = joint;
    this.limitState = limitState;
    double[] u = new double[joint.dimension()];
    double[] x = physical(joint, u);
    double[] gradient = new double[u.length];
    double g = limitState.valueAndGradient(x, gradient);
    evaluations = 1;
    sign = g < 0 ? -1 : 1;
    gradient = Vectors.times(sign, gradient);
    origin = new Probe(u, sign * g, joint.standardGradient(u, x, gradient), gradient);
  }

  static double[] physical(JointDistribution joint, double[] u) {
    double[] x = new double[u.length];
    joint.toPhysical(u, x);
    return x;
  }

  JointDistribution joint() {
    return joint;
  }

  RangeEnds rangeEnds() {
    return rangeEnds;
  }

  void searchEndedAt(Probe probe) {
    ledToRangeEnd |= rangeEnds.lieWithin(probe.u(), RangeEnds.ROUGHLY);
    foreseenAtRangeEnd = Math.min(foreseenAtRangeEnd, rangeEnds.failureAlong(probe));
  }

  /** The least distance at which a search foresaw failure along the end of a range. */
  double foreseenAtRangeEnd() {
    return foreseenAtRangeEnd;
  }

  /** Whether a search has ended at the end of a range, or beyond it. */
  boolean hasLedToRangeEnd() {
    return ledToRangeEnd;
  }

  int dimension() {
    return joint.dimension();
  }

  /** G = sign · g. */
  double sign() {
    return sign;
  }

  Probe origin() {
    return origin;
  }

  int evaluations() {
    return evaluations;
  }

  /** The nearest point seen with G < 0. */
  double @Nullable [] nearestBeyond() {
    return nearestBeyond;
  }

  double beyondDistance() {
    return beyondDistance;
  }

  double @Nullable [] nearestUndefined() {
    return nearestUndefined;
  }

  /** The distance of the nearest point seen at which g is NaN. */
  double undefinedDistance() {
    return undefinedDistance;
  }

  double value(double[] u) {
    double[] x = physical(joint, u);
    if (!isFinite(x)) {
      return Double.NaN;
    }
    return remember(u, sign * limitState.value(x));
  }

  Probe probe(double[] u) {
    double[] x = physical(joint, u);
    double[] gradient = new double[u.length];
    if (!isFinite(x)) {
      return new Probe(u, Double.NaN, gradient, gradient);
    }
    double value = remember(u, sign * limitState.valueAndGradient(x, gradient));
    gradient = Vectors.times(sign, gradient);
    return new Probe(u, value, joint.standardGradient(u, x, gradient), gradient);
  }

  /** The probe of g itself, whose downhill is towards failure even if the median fails. */
  Probe failing(double[] u) {
    Probe probe = probe(u);
    return sign > 0
        ? probe
        : new Probe(
            u,
            -probe.value(),
            Vectors.times(-1, probe.gradient()),
            Vectors.times(-1, probe.physicalGradient()));
  }

  /** Whether g is positive at the median point. */
  boolean isSafeAtMedian() {
    return sign > 0 && origin.value() > 0;
  }

  /**
   * For each variable that comes near zero within this radius, the point on its own axis where it
   * has fallen furthest towards zero. A strength that divides opens a narrow valley there, which no
   * tangent foresees.
   */
  List<double[]> nearZeros(double radius) {
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < dimension(); i++) {
      Distribution variable = joint.variable(i);
      double zero = Math.abs(variable.toStandardNormal(0));
      // A variable that is often near zero is no strength.
      if (zero > 3 && zero < 1.5 * radius) {
        double z = variable.toStandardNormal(0.02 * variable.fromStandardNormal(0));
        double[] axis = new double[dimension()];
        axis[i] = Math.max(-radius, Math.min(radius, z));
        points.add(joint.toIndependent(axis));
      }
    }
    return points;
  }

  /** A point just short of the surface, on the ray from the origin to a point beyond it. */
  double[] crossing(double[] beyond) {
    double inside = 0;
    double outside = 1;
    for (int i = 0; i < 10; i++) {
      double middle = (inside + outside) / 2;
      if (value(Vectors.times(middle, beyond)) > 0) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return Vectors.times(inside > 0 ? inside : outside, beyond);
  }

  private double remember(double[] u, double value) {
    evaluations++;
    double distance = Vectors.norm(u);
    if (value < 0 && distance < beyondDistance) {
      nearestBeyond = u;
      beyondDistance = distance;
    } else if (Double.isNaN(value) && distance < undefinedDistance) {
      nearestUndefined = u;
      undefinedDistance = distance;
    }
    return value;
  }

  private static boolean isFinite(double[] x) {
    for (double coordinate : x) {
      if (!Double.isFinite(coordinate)) {
        return false;
      }
    }
    return true;
  }
}
