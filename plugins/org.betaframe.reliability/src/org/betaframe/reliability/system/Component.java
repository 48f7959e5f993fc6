package org.betaframe.reliability.system;

import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.norm;
import static org.betaframe.reliability.Vectors.times;
import static org.betaframe.reliability.Vectors.unit;

import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.joint.JointDistribution;

/** A linearised limit state, which fails where α·u ≥ β. Immutable. */
public final class Component {
  private final double beta;
  private final double[] alpha;

  private Component(double beta, double[] alpha) {
    this.beta = beta;
    this.alpha = alpha;
  }

  /** All components of a system must share one standard normal space. α may have any length. */
  public static Component of(double beta, double[] alpha) {
    if (!(Double.isFinite(beta) && norm(alpha) > 0 && Double.isFinite(norm(alpha)))) {
      throw new IllegalArgumentException(
          "a component of a system needs a finite β and a direction");
    }
    return new Component(beta, unit(alpha));
  }

  /** From a search in {@code joint.marginal(variables)}, into the space of all of {@code joint}. */
  public static Component of(Search.Found found, JointDistribution joint, int[] variables) {
    double[] gamma = found.point().gamma();
    double[] byVariable = new double[joint.dimension()];
    for (int i = 0; i < variables.length; i++) {
      byVariable[variables[i]] = gamma[i];
    }
    return of(found.beta(), joint.toIndependent(byVariable));
  }

  public double beta() {
    return beta;
  }

  public double[] alpha() {
    return alpha.clone();
  }

  /** The correlation of the two safety margins. */
  public double correlation(Component other) {
    return Math.max(-1, Math.min(1, dot(alpha, other.alpha)));
  }

  double pf() {
    return StandardNormal.cdf(-beta);
  }

  /** The component that fails where this one survives. */
  Component opposite() {
    return new Component(-beta, times(-1, alpha));
  }
}
