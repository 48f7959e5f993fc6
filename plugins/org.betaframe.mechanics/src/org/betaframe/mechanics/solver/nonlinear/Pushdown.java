package org.betaframe.mechanics.solver.nonlinear;

import java.util.List;
import java.util.Optional;
import org.betaframe.mechanics.equations.Adjoint;
import org.betaframe.mechanics.equations.Assembler;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.FrameWorkspace;
import org.betaframe.mechanics.solver.LoadFactor;
import org.betaframe.mechanics.solver.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The highest factor on all loads that a frame carries, with its settlements in place. It is 0 if
 * they alone crush or rupture a fibre. Gravity acts first, so the factor is that of the gravity
 * loads alone where the lateral ones would help.
 */
public final class Pushdown extends FrameWorkspace implements LoadFactor {
  /** The top of a frame's path, at which its frame was left. */
  private record Top(LayeredFrame frame, double[] pattern, LoadPath.End.Peak peak) {}

  private final Mesh mesh;
  private final LayeredFrame whole;
  private final double fineness;
  private final LayeredFrame vertical;
  private double factor;
  private @Nullable Top top;
  private Outcome.@Nullable Collapse collapse;
  private List<LoadPath.Point> points = List.of();

  Pushdown(Discretisation discretisation, double fineness) {
    super(discretisation.slots(), discretisation.linear().newSolver());
    this.fineness = fineness;
    mesh = discretisation.mesh();
    whole = new LayeredFrame(mesh, p, true);
    vertical = new LayeredFrame(mesh, p, false);
  }

  @Override
  protected Outcome analyse(int changedRoles) {
    top = null;
    collapse = null;
    points = List.of();
    factor = Double.POSITIVE_INFINITY;
    Outcome outcome = push(whole);
    if (outcome instanceof Outcome.Solved && factor > 0 && whole.hasLateralLoad()) {

      outcome = push(vertical);
    }
    return outcome;
  }

  /** Lowers the factor to what a frame carries. */
  private Outcome push(LayeredFrame frame) {
    double factorBefore = factor;
    Top topBefore = top;
    Outcome.Collapse collapseBefore = collapse;
    List<LoadPath.Point> pointsBefore = points;
    return frame.ties.climb(
        firstOrder(),
        () -> {
          factor = factorBefore;
          top = topBefore;
          collapse = collapseBefore;
          points = pointsBefore;
          return pushOnce(frame);
        });
  }

  private Outcome pushOnce(LayeredFrame frame) {
    Assembler equations = frame.equations;
    double[] none = equations.newVector();
    Outcome fault = frame.reset();
    if (fault == null) {
      fault = new Newton(frame, none, none).settle();
    }
    if (fault instanceof Outcome.Collapse bySettlement) {
      collapse = bySettlement;
      factor = 0;
      return SOLVED;
    }
    double[] loads = equations.gravity.clone();
    DenseVectors.add(loads, 1, equations.lateral);
    double[] pattern = equations.onUnknowns(loads);
    if (fault != null || DenseVectors.largest(pattern) == 0) {
      equations.respond(false);
      return fault == null ? SOLVED : fault;
    }
    LoadPath path = new LoadPath(frame, none, pattern, factor, fineness);
    LoadPath.End end = Double.isInfinite(factor) ? path.follow() : path.leap(Newton.LOOSE);
    if (end instanceof LoadPath.End.Peak peak) {
      top = new Top(frame, pattern, peak);
      collapse = peak.collapse();
      factor = peak.loadFactor();
      points = path.points;
    } else if (points.isEmpty()) {
      points = path.points;
    }
    return end instanceof LoadPath.End.Lost lost ? new Outcome.GaveUp(lost.reason()) : SOLVED;
  }

  @Override
  public double value() {
    requireSolved();
    return factor;
  }

  /** How the frame fails at the factor; empty if that is infinite. */
  public Optional<Outcome.Collapse> collapse() {
    requireSolved();
    return Optional.ofNullable(collapse);
  }

  /** The path as far as it was followed; empty if there was none. */
  public Optional<PushdownCurve> curve() {
    requireSolved();
    return points.size() < 2 ? Optional.empty() : Optional.of(PushdownCurve.of(mesh, points));
  }

  /**
   * The event h(u, p) = 0 and the equilibrium R(u, p) = λ f both persist, so with the adjoint
   * motion w of h, dλ/dp = (∂W/∂p) / (w · f). At a limit point w is the mode itself.
   */
  @Override
  public void addGradient(double weight, double[] gradient) {
    requireSolved();
    if (top == null) {
      return;
    }
    LayeredFrame frame = top.frame;
    Adjoint adjoint = frame.adjoint;
    switch (top.peak.event()) {
      case LEVEL_CURVE -> DenseVectors.copy(top.peak.mode(), adjoint.motion);
      case BRANCH -> {
        pullBackStiffness(frame, top.peak.mode());
        adjoint.balance();
      }
      case STRAIN -> {
        frame.mostUsed().pullBackUtilisation(gathered);
        adjoint.balance();
      }
    }
    double work = DenseVectors.dot(adjoint.motion, top.pattern);
    frame.gather(factor, gathered);
    deliver(weight / work, gradient);
  }

  /**
   * Makes the mode's stiffness φᵀKφ the event. It is the derivative along φ of the virtual work on
   * φ, so its gradient is a central difference of that work's exact gradient.
   */
  private void pullBackStiffness(LayeredFrame frame, double[] mode) {
    Assembler equations = frame.equations;
    Adjoint adjoint = frame.adjoint;
    double[] state = equations.displacements.clone();
    double[] difference = equations.newVector();
    double reach = 1e-5 * Math.min(frame.safeTurn(mode), frame.spendingMultiple(mode));
    for (int sign = -1; sign <= 1; sign += 2) {
      DenseVectors.add(equations.displacements, sign * reach, mode);
      equations.respond(false);
      DenseVectors.add(adjoint.motion, sign, mode);
      frame.gather(0, gathered);
      DenseVectors.add(difference, 1, adjoint.slope);
      DenseVectors.copy(state, equations.displacements);
    }
    equations.respond(false);
    // What breaks the symmetry has no derivative here, and is given none.
    DenseVectors.add(
        difference, -DenseVectors.dot(difference, mode) / DenseVectors.dot(mode, mode), mode);
    DenseVectors.copy(difference, adjoint.byDisplacement);
  }
}
