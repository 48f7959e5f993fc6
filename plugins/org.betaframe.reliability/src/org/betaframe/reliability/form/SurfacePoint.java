package org.betaframe.reliability.form;

import java.util.Arrays;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.joint.JointDistribution;

/** The most likely point of a limit surface. Immutable: each method returns a fresh array. */
public final class SurfacePoint {
  private final double[] standard;
  private final double[] physical;
  private final double[] alpha;
  private final double[] gamma;
  private final boolean corner;

  SurfacePoint(JointDistribution joint, double beta, double[] alpha, boolean corner) {
    this.alpha = alpha.clone();
    this.corner = corner;
    standard = Vectors.times(beta, alpha);
    physical = new double[alpha.length];
    joint.toPhysical(standard, physical);
    gamma = Vectors.unit(joint.toCorrelated(alpha));
  }

  public double[] physical() {
    return physical.clone();
  }

  /** The point u = β·α of independent standard normal space. */
  public double[] standard() {
    return standard.clone();
  }

  /** The unit normal in standard space, towards failure: positive for a load. */
  public double[] alpha() {
    return alpha.clone();
  }

  /**
   * The importance vector γ (Der Kiureghian 2005). It equals α for independent variables, and does
   * not depend on the order of correlated ones.
   */
  public double[] gamma() {
    return gamma.clone();
  }

  /** The share γ² of each variable; they sum to 1. */
  public double[] importance() {
    return Arrays.stream(gamma).map(g -> g * g).toArray();
  }

  /** Whether branches of a max(…) meet here, so that the surface has no tangent plane. */
  public boolean isCorner() {
    return corner;
  }
}
