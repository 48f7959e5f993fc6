package org.betaframe.reliability.updating;

import static org.betaframe.reliability.Vectors.plus;

import java.util.List;
import org.betaframe.reliability.Vectors;

/**
 * A likeliest point of standard normal space, given observations and perhaps failure, with the
 * normal law that the tangents there give. Immutable.
 *
 * <p>With each residual taken as straight, the law is that of u = centre + A·v for a standard
 * normal v, cut off by the tangent planes of the conditions.
 */
public final class Peak {
  final double[] point;
  final double[] centre;
  final Narrowing narrowing;
  final Confined confined;
  private final double misfit;
  private final double logMass;

  Peak(double[] point, double[] centre, Narrowing narrowing, Confined confined, double misfit) {
    this.point = point;
    this.centre = centre;
    this.narrowing = narrowing;
    this.confined = confined;
    this.misfit = misfit;
    logMass = -misfit / 2 + narrowing.logDeterminant() + confined.logProbability();
  }

  public double[] standard() {
    return point.clone();
  }

  /** The logarithm of the first-order integral of the likelihood over its region. */
  public double logMass() {
    return logMass;
  }

  /** That of several peaks, whose regions are taken not to overlap. */
  public static double logMassOf(List<Peak> peaks) {
    return Vectors.logOfSum(peaks.stream().mapToDouble(Peak::logMass).toArray());
  }

  /**
   * The least sum of squares of the variables and the residuals. If the model is right, it is χ²
   * with a degree of freedom for each reading.
   */
  public double misfit() {
    return misfit;
  }

  /** The way from here to another point, in the standard deviations that the readings leave. */
  public double[] towards(double[] other) {
    return narrowing.solve(plus(other, -1, point));
  }
}
