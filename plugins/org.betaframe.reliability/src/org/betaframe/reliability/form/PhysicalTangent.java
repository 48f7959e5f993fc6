package org.betaframe.reliability.form;

import static org.betaframe.reliability.Vectors.distance;
import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.plus;
import static org.betaframe.reliability.Vectors.times;
import static org.betaframe.reliability.Vectors.unit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.joint.JointDistribution;

/**
 * The limit state linearised in physical space. Unlike a tangent in standard space it keeps the
 * skewness of the variables, so it foresees, at no evaluation, where a long tail takes over.
 */
final class PhysicalTangent {
  private final JointDistribution joint;
  private final Probe probe;
  private final double[] anchor;

  PhysicalTangent(JointDistribution joint, Probe probe) {
    this.joint = joint;
    this.probe = probe;
    anchor = Surface.physical(joint, probe.u());
  }

  double value(double[] u) {
    return probe.value()
        + dot(probe.physicalGradient(), plus(Surface.physical(joint, u), -1, anchor));
  }

  /** Its distinct local minima on the sphere of this radius, the lowest first. */
  List<double[]> lowPoints(double radius) {
    int n = anchor.length;
    double[] gradient = probe.physicalGradient();
    double[] drops = new double[n];
    for (int i = 0; i < n; i++) {
      Distribution variable = joint.variable(i);
      if (gradient[i] != 0) {
        drops[i] =
            gradient[i]
                * (variable.fromStandardNormal(0)
                    - variable.fromStandardNormal(-Math.copySign(radius, gradient[i])));
      }
    }
    double largest = Arrays.stream(drops).max().orElse(0);
    List<double[]> points = new ArrayList<>();
    points.add(slide(probe.downhill(), radius));
    for (int i = 0; i < n; i++) {
      // Only a variable whose tail is longer than a normal one can open a valley of its own.
      Distribution variable = joint.variable(i);
      double linear =
          Math.abs(gradient[i]) * radius * variable.slope(0, variable.fromStandardNormal(0));
      if (drops[i] > 0.5 * largest && drops[i] > 1.2 * linear) {
        double[] axis = new double[n];
        axis[i] = -Math.signum(gradient[i]);
        double[] point = slide(joint.toIndependent(axis), radius);
        if (points.stream().allMatch(known -> distance(known, point) > 0.2 * radius)) {
          points.add(point);
        }
      }
    }
    points.sort(Comparator.comparingDouble(this::value));
    return points;
  }

  private double[] slide(double[] direction, double radius) {
    double[] u = times(radius, direction);
    for (int i = 0; i < 12; i++) {
      double[] downhill =
          unit(joint.standardGradient(u, Surface.physical(joint, u), probe.physicalGradient()));
      double[] next = times(radius, unit(plus(unit(u), -2, downhill)));
      if (!(distance(next, u) > 0.01 * radius)) {
        break;
      }
      u = next;
    }
    return u;
  }
}
