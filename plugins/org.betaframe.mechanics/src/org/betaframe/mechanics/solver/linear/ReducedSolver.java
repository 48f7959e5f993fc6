package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.Mesh;
import org.betaframe.mechanics.solver.ShapeSolver;

/**
 * Combines the shapes of a {@link ReducedBasis}. It gives up where it cannot prove its error small.
 * The derivative by a group of {@link AffineTerms} goes to the group's first slot, so the gradient
 * is right along any path that keeps their ratios.
 */
final class ReducedSolver extends ShapeSolver {
  /** The error that is allowed, as a share of the solution in the energy norm. */
  static final double TOLERANCE = 3e-9;

  private static final Outcome UNPROVEN =
      new Outcome.GaveUp("the reduced basis does not serve this point");

  private final Admissibility admissibility;
  private final Projection projection;
  private final double[][] byFreedom;
  private final double[] byAmount;

  /** {@code byFreedom} holds the shapes transposed. */
  ReducedSolver(
      Mesh mesh,
      FrameParameters slots,
      Admissibility admissibility,
      ReducedBasis basis,
      ServedRatios served,
      double[][] byFreedom) {
    super(mesh, slots);
    this.admissibility = admissibility;
    this.byFreedom = byFreedom;
    projection = new Projection(basis, served);
    byAmount = new double[projection.amounts.length];
  }

  @Override
  protected Outcome combine() {
    return projection.solve(p, TOLERANCE) && admissibility.spinningJoint(p) == null
        ? SOLVED
        : UNPROVEN;
  }

  @Override
  protected double displacement(int freedom) {
    return DenseVectors.dot(byFreedom[freedom], projection.amounts);
  }

  @Override
  protected void pullBackDisplacement(int freedom, double weight) {
    double[] row = byFreedom[freedom];
    for (int i = 0; i < row.length; i++) {
      byAmount[i] += weight * row[i];
    }
  }

  @Override
  protected void completeGradient() {
    projection.pullBack(byAmount, gathered);
    Arrays.fill(byAmount, 0);
  }
}
