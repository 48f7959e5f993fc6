package org.betaframe.reliability;

import java.util.Collections;
import java.util.List;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.distribution.Normal;
import org.betaframe.reliability.joint.JointDistribution;

/** A limit state for tests, whose gradient comes from central differences. */
public interface Formula extends LimitState {
  static LimitState of(Formula formula) {
    return formula;
  }

  /** Independent standard normal variables. */
  static JointDistribution normals(int count) {
    return JointDistribution.of(Collections.nCopies(count, Normal.of(0, 1)), List.of());
  }

  static JointDistribution independent(Distribution... variables) {
    return JointDistribution.of(List.of(variables), List.of());
  }

  @Override
  default double valueAndGradient(double[] x, double[] gradient) {
    double[] moved = x.clone();
    for (int i = 0; i < x.length; i++) {
      double step = 3e-7 * Math.max(Math.abs(x[i]), 0.1);
      moved[i] = x[i] + step;
      double above = value(moved);
      moved[i] = x[i] - step;
      gradient[i] = (above - value(moved)) / (2 * step);
      moved[i] = x[i];
    }
    return value(x);
  }
}
