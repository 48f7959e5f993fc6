package org.betaframe.mechanics.solver.nonlinear;

import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.AssembledFrame;
import org.betaframe.mechanics.solver.AssembledSolver;

/** Finds a frame at the far end of its first swing after a {@link Release}. */
final class SuddenSolver extends AssembledSolver {
  private final Release loss;

  SuddenSolver(LayeredModel model) {
    super(model.mesh().mesh(), model.slots(), model.linear().newSolver());
    loss = new Release(model, p, gathered);
  }

  @Override
  protected Outcome analyse(int changedRoles) {
    Outcome fault = loss.load(1);
    if (fault == null) {
      Stage stage = loss.release(1);
      LoadPath path = new LoadPath(loss.frame, stage, 1, 1);
      fault = (loss.isIdle(stage) ? path.leap(Newton.TIGHT) : path.follow()).fault();
    }
    return fault == null ? SOLVED : fault;
  }

  @Override
  protected AssembledFrame<?> frame() {
    return loss.frame;
  }

  @Override
  protected void completeGradient() {
    Step last = loss.frame.last();
    loss.pullBack(last, false);
    loss.frame.visit(last);
    loss.frame.equations.factor();
  }
}
