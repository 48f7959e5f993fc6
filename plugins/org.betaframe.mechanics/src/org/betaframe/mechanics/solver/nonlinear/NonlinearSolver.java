package org.betaframe.mechanics.solver.nonlinear;

import java.util.Arrays;
import org.betaframe.mechanics.equations.Assembler;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.AssembledFrame;
import org.betaframe.mechanics.solver.AssembledSolver;
import org.jspecify.annotations.Nullable;

/**
 * Applies the settlements, then the gravity loads, then the lateral ones. Each stage is first tried
 * in one step. If that fails, or ends anywhere near a collapse, the {@link LoadPath} is followed in
 * steps that are cut as needed, and it alone can declare a collapse.
 */
final class NonlinearSolver extends AssembledSolver {

  private final LayeredFrame frame;
  private final Assembler equations;
  private final double[] held;
  private final double[] pattern;

  private final Newton newton;

  NonlinearSolver(Discretisation discretisation) {
    super(discretisation.mesh(), discretisation.slots(), discretisation.linear().newSolver());
    frame = new LayeredFrame(discretisation.mesh(), p, true);
    equations = frame.equations;
    held = equations.newVector();
    pattern = equations.newVector();

    newton = new Newton(frame, held, pattern);
  }

  @Override
  protected Outcome analyse(int changedRoles) {
    return frame.ties.balance(firstOrder(), this::load);
  }

  private Outcome load() {
    Arrays.fill(held, 0);
    Arrays.fill(pattern, 0);
    Outcome fault = frame.reset();
    if (fault == null) {
      fault = newton.settle();
    }
    boolean pushed = frame.hasLateralLoad();
    if (fault == null) {
      fault = apply(equations.gravity, pushed ? Newton.LOOSE : Newton.TIGHT);
    }
    if (fault == null && pushed) {
      fault = apply(equations.lateral, Newton.TIGHT);
    }
    return fault == null ? SOLVED : fault;
  }

  /** Adds a stage of loads to the equilibrium that the last stage has left. */
  private @Nullable Outcome apply(double[] loads, double tolerance) {
    equations.commit();
    DenseVectors.add(held, 1, pattern);
    DenseVectors.copy(equations.onUnknowns(loads), pattern);
    LoadPath.End end = new LoadPath(frame, held, pattern, 1, 1).leap(tolerance);
    if (end instanceof LoadPath.End.Peak peak) {
      return peak.collapse();
    }
    return end instanceof LoadPath.End.Lost lost ? new Outcome.GaveUp(lost.reason()) : null;
  }

  @Override
  protected AssembledFrame<?> frame() {
    return frame;
  }

  @Override
  protected void completeGradient() {
    frame.adjoint.balance();
    frame.gather(1, gathered);
  }
}
