package org.betaframe.mechanics.solver.nonlinear;

import java.util.List;
import java.util.Optional;
import org.betaframe.mechanics.equations.Assembler;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.FrameWorkspace;
import org.jspecify.annotations.Nullable;

/**
 * The highest factor on all loads that a frame carries, with its settlements in place. It is 0 if
 * they alone crush or rupture a fibre. The lateral loads may be absent, so the factor is that of
 * the gravity loads alone where the lateral ones would help.
 */
final class Pushdown extends FrameWorkspace implements CollapseFactor {
  /** The top of a frame's path. */
  private record Top(LayeredFrame frame, LoadPath.End.Peak peak) {}

  private final LayeredModel model;
  private final LayeredFrame whole;
  private final double fineness;
  private @Nullable LayeredFrame vertical;
  private double factor;
  private @Nullable Top top;
  private Outcome.@Nullable Collapse collapse;
  private List<LoadPath.Point> points = List.of();

  Pushdown(LayeredModel model, double fineness) {
    super(model.slots(), model.linear().newSolver());
    this.model = model;
    this.fineness = fineness;
    whole = new LayeredFrame(model, p, true);
  }

  @Override
  protected Outcome analyse(int changedRoles) {
    top = null;
    collapse = null;
    points = List.of();
    factor = Double.POSITIVE_INFINITY;
    Outcome outcome = push(whole);
    if (outcome instanceof Outcome.Solved && factor > 0 && whole.hasLateralLoad()) {

      if (vertical == null) {
        vertical = new LayeredFrame(model, p, false);
      }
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

    Outcome fault = frame.reset();
    if (fault == null) {
      fault = frame.settle();
    }
    if (fault instanceof Outcome.Collapse bySettlement) {
      collapse = bySettlement;
      factor = 0;
      return SOLVED;
    }
    Stage stage = Stage.ofAll(equations, 1);
    if (fault != null || DenseVectors.largest(stage.pattern()) == 0) {
      equations.respond(false);
      return fault == null ? SOLVED : fault;
    }
    LoadPath path = new LoadPath(frame, stage, factor, fineness);
    LoadPath.End end = Double.isInfinite(factor) ? path.follow() : path.leap(Newton.LOOSE);
    if (end instanceof LoadPath.End.Peak peak) {
      top = new Top(frame, peak);
      collapse = peak.collapse();
      factor = peak.point().loadFactor();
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

  @Override
  public Optional<Outcome.Collapse> collapse() {
    requireSolved();
    return Optional.ofNullable(collapse);
  }

  @Override
  public Optional<PushdownCurve> curve() {
    requireSolved();
    return top == null
        ? PushdownCurve.of(whole, points, null, 1)
        : PushdownCurve.of(top.frame, points, top.peak, 1);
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
    Step last = top.peak.point().step();
    PathAdjoint path = new PathAdjoint(frame, gathered);
    path.enter(last);
    if (top.peak.event() == LoadPath.Event.LEVEL_CURVE) {
      DenseVectors.copy(top.peak.mode(), frame.adjoint.motion);
    } else {
      path.weighEvent(top.peak);
      frame.adjoint.balance();
    }
    double work = DenseVectors.dot(frame.adjoint.motion, last.stage().pattern());
    path.gather(last);
    path.retrace(last);
    deliver(weight / work, gradient);
  }
}
