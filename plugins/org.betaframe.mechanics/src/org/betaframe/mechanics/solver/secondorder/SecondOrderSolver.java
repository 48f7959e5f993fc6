package org.betaframe.mechanics.solver.secondorder;

import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.equations.Relaxation;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.AssembledFrame;
import org.betaframe.mechanics.solver.AssembledSolver;
import org.betaframe.mechanics.solver.TieStates;

/**
 * Iterates on the axial forces, from those of first-order theory, until they are those of the
 * deformed frame. The stiffness must stay positive definite, so no equilibrium past buckling is
 * ever taken for the answer.
 */
final class SecondOrderSolver extends AssembledSolver {
  static final int ITERATIONS = 200;
  private static final double TOLERANCE = 1e-10;

  /** Below this, a change that no longer shrinks is the round-off of very stiff members. */
  private static final double ROUND_OFF = 1e-6;

  final ElasticFrame frame;
  private final double[] change;
  private final TieStates ties;

  SecondOrderSolver(Discretisation discretisation) {
    super(discretisation.mesh(), discretisation.slots(), discretisation.linear().newSolver());
    frame = new ElasticFrame(discretisation.mesh(), p);
    change = frame.axial.clone();
    ties = new TieStates(mesh.frame, frame, p);
  }

  @Override
  protected Outcome analyse(int changedRoles) {
    return ties.balance(firstOrder(), this::converge);
  }

  private Outcome converge() {
    if (!frame.solveFirstOrder()) {
      return ElasticFrame.ILL_CONDITIONED;
    }
    Relaxation relaxation = new Relaxation();
    double last = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ITERATIONS; i++) {
      if (!frame.isStable(1, true)) {
        return new Outcome.Collapse(
            i == 0 ? Outcome.Cause.BUCKLING : Outcome.Cause.LIMIT_POINT, frame.mostCompressed());
      }
      frame.equations.correct();
      frame.readAxial(change);
      DenseVectors.add(change, -1, frame.axial);
      double error = DenseVectors.largest(change) / (1 + DenseVectors.largest(frame.axial));
      if (error <= TOLERANCE || (error < ROUND_OFF && error >= last)) {
        return SOLVED;
      }
      last = error;
      DenseVectors.add(frame.axial, relaxation.factor(change), change);
    }
    return new Outcome.GaveUp("the axial forces did not settle in " + ITERATIONS + " iterations");
  }

  @Override
  protected AssembledFrame<?> frame() {
    return frame;
  }

  @Override
  protected void completeGradient() {
    frame.adjoint.balance();
    frame.adjoint.gather(1, true, gathered);
  }
}
