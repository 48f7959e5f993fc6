package org.betaframe.mechanics.nonlinear;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betaframe.mechanics.frame.LoadFactor;
import org.betaframe.mechanics.frame.Outcome;
import org.betaframe.mechanics.layered.LayeredSection;
import org.jspecify.annotations.Nullable;

/**
 * The highest factor on all loads that a frame carries, with its settlements in place. It is 0 if
 * they alone crush or rupture a fibre.
 */
public final class Pushdown extends Workspace implements LoadFactor {
  private final LayeredFrame frame;
  private final Model<Corotational> model;
  private final double[] pattern;
  private final double fineness;
  private double factor;
  private LoadPath.End.@Nullable Peak peak;
  private Outcome.@Nullable Collapse collapse;
  private List<LoadPath.Point> points = List.of();

  Pushdown(Plan plan, Map<Integer, LayeredSection> sections, double fineness) {
    super(plan);
    this.fineness = fineness;
    frame = new LayeredFrame(plan.mesh(), sections, p);
    model = frame.model;
    pattern = model.newVector();
  }

  @Override
  Outcome analyse() {
    peak = null;
    collapse = null;
    points = List.of();
    factor = Double.POSITIVE_INFINITY;
    double[] none = model.newVector();
    Outcome fault = frame.reset();
    if (fault == null) {
      fault = new Newton(frame, none, none).settle();
    }
    if (fault instanceof Outcome.Collapse bySettlement) {
      collapse = bySettlement;
      factor = 0;
      return SOLVED;
    }
    if (fault != null) {
      return fault;
    }
    for (int i = 0; i < model.mesh.equations; i++) {
      pattern[i] = model.gravity[i] + model.lateral[i];
    }
    if (Vectors.largest(pattern) == 0) {
      return SOLVED;
    }
    LoadPath path = new LoadPath(frame, none, pattern, Double.POSITIVE_INFINITY, fineness);
    LoadPath.End end = path.follow();
    points = path.points;
    if (end instanceof LoadPath.End.Peak top) {
      peak = top;
      collapse = top.collapse();
      factor = top.loadFactor();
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
    return points.size() < 2 ? Optional.empty() : Optional.of(PushdownCurve.of(model.mesh, points));
  }

  /**
   * The event h(u, p) = 0 and the equilibrium R(u, p) = λ f both persist, so with the adjoint
   * motion w of h, dλ/dp = (∂W/∂p) / (w · f). At a limit point w is the mode itself.
   */
  @Override
  public void addGradient(double weight, double[] gradient) {
    requireSolved();
    if (peak == null) {
      return;
    }
    Adjoint adjoint = frame.adjoint;
    switch (peak.collapse().cause()) {
      case LIMIT_POINT -> Vectors.copy(peak.mode(), adjoint.motion);
      case BUCKLING -> {
        pullBackStiffness(peak.mode());
        adjoint.balance();
      }
      case CRUSHING, RUPTURE -> {
        frame.mostUsed().pullBackUtilisation(adjoint.gradient);
        adjoint.balance();
      }
    }
    double work = Vectors.dot(adjoint.motion, pattern);
    frame.gather(factor);
    adjoint.deliver(weight / work, plan.varying(), gradient);
  }

  /**
   * Makes the mode's stiffness φᵀKφ the event. It is the derivative along φ of the virtual work on
   * φ, so its gradient is a central difference of that work's exact gradient.
   */
  private void pullBackStiffness(double[] mode) {
    Adjoint adjoint = frame.adjoint;
    double[] state = model.displacements.clone();
    double[] difference = model.newVector();
    double reach = 1e-4 * frame.safeTurn(mode);
    for (int sign = -1; sign <= 1; sign += 2) {
      Vectors.add(model.displacements, sign * reach, mode);
      model.respond(false);
      Vectors.add(adjoint.motion, sign, mode);
      frame.gather(0);
      Vectors.add(difference, 1, adjoint.slope);
      Vectors.copy(state, model.displacements);
    }
    model.respond(false);
    // What breaks the symmetry has no derivative here, and is given none.
    Vectors.add(difference, -Vectors.dot(difference, mode) / Vectors.dot(mode, mode), mode);
    Vectors.copy(difference, adjoint.byDisplacement);
  }
}
