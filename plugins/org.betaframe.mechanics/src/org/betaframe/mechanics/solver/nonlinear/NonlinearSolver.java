package org.betaframe.mechanics.solver.nonlinear;

import java.util.Arrays;
import org.betaframe.mechanics.model.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Applies the settlements, then the gravity loads, then the lateral ones. Each stage is first tried
 * in one step. If that fails, or ends anywhere near a collapse, the {@link LoadPath} is followed in
 * steps that are cut as needed, and it alone can declare a collapse.
 */
final class NonlinearSolver extends MeshSolver {

  private final LayeredFrame frame;
  private final Model<Corotational> model;
  private final double[] held;
  private final double[] pattern;

  private final Newton newton;

  NonlinearSolver(Plan plan) {
    super(plan);
    frame = new LayeredFrame(plan.mesh(), p, true);
    model = frame.model;
    held = model.newVector();
    pattern = model.newVector();

    newton = new Newton(frame, held, pattern);
  }

  @Override
  Outcome analyse() {
    Arrays.fill(held, 0);
    Arrays.fill(pattern, 0);
    Outcome fault = frame.reset();
    if (fault == null) {
      fault = newton.settle();
    }
    boolean pushed = model.hasLateralLoad();
    if (fault == null) {
      fault = apply(model.gravity, pushed ? Newton.LOOSE : Newton.TIGHT);
    }
    if (fault == null && pushed) {
      fault = apply(model.lateral, Newton.TIGHT);
    }
    return fault == null ? SOLVED : fault;
  }

  private @Nullable Outcome apply(double[] loads, double tolerance) {
    Vectors.add(held, 1, pattern);
    System.arraycopy(loads, 0, pattern, 0, model.mesh.equations);
    LoadPath.End end = new LoadPath(frame, held, pattern, 1, 1).leap(tolerance);
    if (end instanceof LoadPath.End.Peak peak) {
      return peak.collapse();
    }
    return end instanceof LoadPath.End.Lost lost ? new Outcome.GaveUp(lost.reason()) : null;
  }

  @Override
  Model<?> model() {
    return model;
  }

  @Override
  Adjoint adjoint() {
    return frame.adjoint;
  }

  @Override
  void differentiate() {
    frame.adjoint.balance();
    frame.gather(1);
  }
}
