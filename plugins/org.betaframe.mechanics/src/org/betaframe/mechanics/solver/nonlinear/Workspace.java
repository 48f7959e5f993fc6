package org.betaframe.mechanics.solver.nonlinear;

import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.FrameSolver;
import org.jspecify.annotations.Nullable;

/**
 * Analyses one frame at many points, on one thread. Each point starts from the frame at rest, so no
 * result depends on the points before it.
 */
abstract class Workspace {
  static final Outcome SOLVED = new Outcome.Solved();

  final Plan plan;

  /** The current parameters: nominal, but for the varying slots. */
  final double[] p;

  private final FrameSolver linear;
  private @Nullable Outcome outcome;

  Workspace(Plan plan) {
    this.plan = plan;
    p = plan.nominal().clone();
    linear = plan.linear().newSolver();
  }

  /** Analyses a frame that stands in first-order theory. */
  abstract Outcome analyse();

  /** The array is neither written to nor kept. */
  public final Outcome solve(double[] parameters) {
    Outcome result = outcome;
    for (int slot : plan.varying()) {
      if (p[slot] != parameters[slot]) {
        p[slot] = parameters[slot];
        result = null;
      }
    }
    if (result == null) {
      outcome = null;
      result = linear.solve(p);
      if (result instanceof Outcome.Solved) {
        result = analyse();
      }
      outcome = result;
    }
    return result;
  }

  final void requireSolved() {
    if (!(outcome instanceof Outcome.Solved)) {
      throw new IllegalStateException("the frame is not solved: " + outcome);
    }
  }
}
