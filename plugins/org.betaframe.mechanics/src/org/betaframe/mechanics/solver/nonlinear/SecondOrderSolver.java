package org.betaframe.mechanics.solver.nonlinear;

import org.betaframe.mechanics.model.Outcome;

/**
 * Iterates on the axial forces, from those of first-order theory, until they are those of the
 * deformed frame. The stiffness must stay positive definite, so no equilibrium past buckling is
 * ever taken for the answer.
 */
final class SecondOrderSolver extends MeshSolver {
  private static final int ITERATIONS = 200;
  private static final double TOLERANCE = 1e-10;

  /** Below this, a change that no longer shrinks is the round-off of very stiff members. */
  private static final double ROUND_OFF = 1e-6;

  private final ElasticFrame frame;
  private final double[] change;

  SecondOrderSolver(Plan plan) {
    super(plan);
    frame = new ElasticFrame(plan.mesh(), p);
    change = frame.axial.clone();
  }

  @Override
  Outcome analyse() {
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
      frame.correct();
      frame.readAxial(change);
      Vectors.add(change, -1, frame.axial);
      double error = Vectors.largest(change) / (1 + Vectors.largest(frame.axial));
      if (error <= TOLERANCE || (error < ROUND_OFF && error >= last)) {
        return SOLVED;
      }
      last = error;
      Vectors.add(frame.axial, relaxation.factor(change), change);
    }
    return new Outcome.GaveUp("the axial forces did not settle in " + ITERATIONS + " iterations");
  }

  @Override
  Model<?> model() {
    return frame.model;
  }

  @Override
  Adjoint adjoint() {
    return frame.adjoint;
  }

  @Override
  void differentiate() {
    frame.adjoint.balance();
    frame.adjoint.gather(1, true);
  }
}
