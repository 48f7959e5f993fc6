package org.betaframe.mechanics.equations;

import java.util.Arrays;

/**
 * Exact derivatives by the adjoint method. A quantity r is written as weights on the displacements,
 * and as terms that it leaves in the elements. With the residual R(u, p) = 0, the work W = r +
 * motion · R equals r for any virtual motion, and once that makes ∂W/∂u vanish, dr/dp = ∂W/∂p. So
 * one solution gives the derivatives by all parameters.
 *
 * <p>It differentiates one equilibrium, with the committed state taken as given.
 */
public final class Adjoint {
  private static final int ITERATIONS = 200;

  /** On a held freedom, it is the weight of the reaction there. */
  public final double[] motion;

  public final double[] byDisplacement;

  /** ∂W/∂displacements, as of the last call. */
  public final double[] slope;

  private final Assembler equations;
  private final double[] correction;

  public Adjoint(Assembler equations) {
    this.equations = equations;
    motion = equations.newVector();
    byDisplacement = equations.newVector();
    slope = equations.newVector();
    correction = equations.newVector();
  }

  /**
   * Finds the motion of the unknown freedoms. The factored matrix need only be near the true
   * tangent, which is not symmetric in second-order theory.
   */
  public void balance() {
    Relaxation relaxation = new Relaxation();
    double first = 0;
    double last = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ITERATIONS; i++) {
      measureSlope();
      solveFor(slope);
      double error = Math.abs(DenseVectors.dot(slope, correction));
      first = Math.max(first, error);
      if (!(error > 1e-20 * first) || (error < 1e-10 * first && error > last / 2)) {
        return;
      }
      last = error;
      DenseVectors.add(motion, i < 2 ? -1 : -relaxation.factor(correction), correction);
    }
  }

  /**
   * The same in one solution, and so many more against round-off. The factored matrix must be the
   * true tangent, and r must be in {@link #byDisplacement} alone.
   */
  public void balanceDirectly(int refinements) {
    for (int pass = 0; pass <= refinements; pass++) {
      if (pass > 0) {
        measureSlope();
      }
      solveFor(pass > 0 ? slope : byDisplacement);
      DenseVectors.add(motion, -1, correction);
    }
  }

  private void solveFor(double[] forces) {
    DenseVectors.copy(forces, correction);
    equations.solve(correction);
  }

  private void measureSlope() {
    equations.slope(motion, slope);
    DenseVectors.add(slope, 1, byDisplacement);
  }

  /**
   * Adds ∂W/∂p to the gradient, and clears the weights.
   *
   * @param loadFactor the multiple of the loads that the structure carries
   * @param settled whether the displacements include the movements of the ground
   */
  public void gather(double loadFactor, boolean settled, double[] gradient) {
    measureSlope();
    equations.pullBack(motion, slope, loadFactor, settled, gradient);
    Arrays.fill(motion, 0);
    Arrays.fill(byDisplacement, 0);
  }
}
