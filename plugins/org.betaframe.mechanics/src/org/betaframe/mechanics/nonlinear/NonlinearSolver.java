package org.betaframe.mechanics.nonlinear;

import java.util.Arrays;
import java.util.Map;
import org.betaframe.mechanics.frame.Outcome;
import org.betaframe.mechanics.layered.LayeredSection;
import org.jspecify.annotations.Nullable;

/**
 * Applies the settlements, then the gravity loads, then the lateral ones. Each stage is first tried
 * in one step. If that fails, or ends anywhere near a collapse, the {@link LoadPath} is followed in
 * steps that are cut as needed, and it alone can declare a collapse.
 */
final class NonlinearSolver extends MeshSolver {
  /** Up to this share of the usual crushing strain, concrete has not passed its peak. */
  private static final double UNDOUBTED = 0.5;

  private final LayeredFrame frame;
  private final Model<Corotational> model;
  private final double[] held;
  private final double[] pattern;
  private final double[] start;
  private final Newton newton;

  NonlinearSolver(Plan plan, Map<Integer, LayeredSection> sections) {
    super(plan);
    frame = new LayeredFrame(plan.mesh(), sections, p);
    model = frame.model;
    held = model.newVector();
    pattern = model.newVector();
    start = model.newVector();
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
    boolean pushed = false;
    for (int i = 0; i < model.mesh.equations; i++) {
      pushed |= model.lateral[i] != 0;
    }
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
    Vectors.copy(model.displacements, start);
    newton.loadFactor = 1;
    boolean idle = Vectors.largest(pattern) == 0;
    if (newton.converge(false, tolerance)
        && newton.isStable()
        && (idle || frame.utilisation() < UNDOUBTED)) {
      return null;
    }
    Vectors.copy(start, model.displacements);
    newton.loadFactor = 0;
    if (idle || !newton.converge(false, Newton.TIGHT)) {
      return new Outcome.GaveUp("no equilibrium was found before the next loads were applied");
    }
    LoadPath.End end = new LoadPath(frame, held, pattern, 1, 1).follow();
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
