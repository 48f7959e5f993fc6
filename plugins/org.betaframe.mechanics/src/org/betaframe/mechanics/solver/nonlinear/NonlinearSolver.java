package org.betaframe.mechanics.solver.nonlinear;

import java.util.Objects;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.AssembledFrame;
import org.betaframe.mechanics.solver.AssembledSolver;

/**
 * Finds a frame at rest under its loads. These are first tried in one step. If that fails, marks a
 * fibre or ends anywhere near a collapse, the {@link LoadPath} is followed in steps that are cut as
 * needed, and it alone can declare a collapse.
 */
final class NonlinearSolver extends AssembledSolver {
  private final LayeredFrame frame;
  private final PathAdjoint path;

  NonlinearSolver(LayeredModel model) {
    super(model.mesh().mesh(), model.slots(), model.linear().newSolver());
    frame = new LayeredFrame(model, p, true);
    path = new PathAdjoint(frame, gathered);
  }

  @Override
  protected Outcome analyse(int changedRoles) {
    return frame.ties.balance(
        firstOrder(), () -> Objects.requireNonNullElse(frame.load(1), SOLVED));
  }

  @Override
  protected AssembledFrame<?> frame() {
    return frame;
  }

  @Override
  protected void completeGradient() {
    Step last = frame.last();
    frame.adjoint.balance();
    path.gather(last);
    if (path.retrace(last)) {
      path.enter(last);
    }
  }
}
