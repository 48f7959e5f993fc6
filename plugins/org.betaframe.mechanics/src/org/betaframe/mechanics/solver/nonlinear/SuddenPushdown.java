package org.betaframe.mechanics.solver.nonlinear;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.FrameWorkspace;
import org.jspecify.annotations.Nullable;

/**
 * The highest factor λ on all loads at which a frame survives a {@link Release}. Each trial loads
 * the intact frame anew, and finds the highest mean resistance A that the rest can offer before it
 * fails. The factor is where A is 1, and λ (A − 1) is nearly linear in λ.
 */
final class SuddenPushdown extends FrameWorkspace implements CollapseFactor {
  private static final int TRIALS = 60;

  private static final double TOLERANCE = 1e-6;

  /** The gradient is that of the last trial, which lies at most this share from the factor. */
  private static final double LAST_STRIDE = 5e-4;

  /** A trial ends at this mean resistance, which only says that the factor is far higher. */
  private static final double AMPLE = 30;

  /** The highest trial lies this near to what the intact frame carries. */
  private static final double NEARLY = 0.999;

  private static final Outcome LOST =
      new Outcome.GaveUp("the swing after the loss could not be followed to its end");

  private final LayeredModel model;
  private final Release loss;
  private final double fineness;
  private @Nullable Pushdown intact;

  /** Whether the intact frame is the first to fail. */
  private boolean intactGoverns;

  private double factor;

  // Of the last trial.
  private double scale;
  private LoadPath.End.@Nullable Peak peak;
  private List<LoadPath.Point> points = List.of();

  SuddenPushdown(LayeredModel model, double fineness) {
    super(model.slots(), model.linear().newSolver());
    this.model = model;
    this.fineness = fineness;
    loss = new Release(model, p, gathered);
  }

  private Pushdown intact() {
    if (intact == null) {
      intact = new Pushdown(requireNonNull(model.intact()), fineness);
    }
    return intact;
  }

  @Override
  protected Outcome analyse(int changedRoles) {
    intactGoverns = false;
    double ceiling = Double.NaN;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double lastScale = Double.NaN;
    double lastExcess = Double.NaN;
    Outcome beyond = null;
    scale = 1;
    for (int trial = 0; trial < TRIALS; trial++) {
      Outcome fault = loss.load(scale);
      if (fault instanceof Outcome.NonPhysical) {
        return fault;
      }
      peak = null;
      double mean = fault == null ? swing() : Double.NaN;
      if (Double.isNaN(ceiling) && (fault != null || mean >= AMPLE)) {
        Outcome outcome = intact().solve(p);
        if (!(outcome instanceof Outcome.Solved)) {
          return outcome;
        }
        ceiling = intact().value();
      }
      if (ceiling == 0 || (mean > 1 && scale >= NEARLY * NEARLY * Math.min(ceiling, 1e12))) {
        intactGoverns = true;
        return SOLVED;
      }
      low = mean > 1 ? scale : low;
      if (!(mean > 1)) {
        high = scale;
        beyond = fault == null && peak == null ? LOST : fault;
      }
      double excess = mean < AMPLE ? scale * (mean - 1) : Double.NaN;
      double next = scale - excess * (scale - lastScale) / (excess - lastExcess);
      // The error of the secant method goes with the product of its last two steps.
      double stride = Math.abs(next / scale - 1);
      if ((stride < LAST_STRIDE && stride * Math.abs(lastScale / scale - 1) < 10 * TOLERANCE)
          || excess == 0) {
        factor = excess == 0 ? scale : next;
        return SOLVED;
      }
      if (high - low <= TOLERANCE * low) {
        return close(beyond);
      }
      if (!(next > low && next < high)) {
        next = scale * Math.max(0.1, Math.min(2, Math.pow(mean, 0.8)));
      }
      if (!(next > low && next < high)) {
        next = Double.isFinite(high) ? (low + high) / 2 : 2 * low;
      }
      lastScale = scale;
      lastExcess = excess;
      scale = next > NEARLY * ceiling ? NEARLY * ceiling : next;
    }
    return new Outcome.GaveUp("no load was found at which the frame just survives the loss");
  }

  /**
   * Ends where the mean resistance jumps across 1.
   *
   * @param beyond why the trial just above had no peak; null if it had one
   */
  private Outcome close(@Nullable Outcome beyond) {
    intactGoverns = beyond instanceof Outcome.Collapse;
    factor = scale;
    if (intactGoverns || (beyond == null && peak != null)) {
      return SOLVED;
    }
    return beyond == null ? LOST : beyond;
  }

  /** The highest mean resistance at the present scale; NaN if the path was lost below 1. */
  private double swing() {
    Stage stage = loss.release(scale);
    if (loss.isIdle(stage)) {
      return AMPLE;
    }
    LoadPath path = new LoadPath(loss.frame, stage, AMPLE, fineness);
    LoadPath.End end = path.follow();
    points = path.points;
    if (end instanceof LoadPath.End.Peak top) {
      peak = top;
      return top.point().carried();
    }
    if (end instanceof LoadPath.End.Lost) {
      return points.stream().anyMatch(point -> point.carried() > 1) ? AMPLE : Double.NaN;
    }
    return AMPLE;
  }

  @Override
  public double value() {
    requireSolved();
    return intactGoverns ? intact().value() : factor;
  }

  @Override
  public Optional<Outcome.Collapse> collapse() {
    requireSolved();
    return intactGoverns ? intact().collapse() : Optional.of(requireNonNull(peak).collapse());
  }

  @Override
  public Optional<PushdownCurve> curve() {
    requireSolved();
    return intactGoverns ? intact().curve() : PushdownCurve.of(loss.frame, points, peak, scale);
  }

  /** The balance of energy and the event that ends the swing both persist. */
  @Override
  public void addGradient(double weight, double[] gradient) {
    requireSolved();
    if (intactGoverns) {
      intact().addGradient(weight, gradient);
      return;
    }
    LoadPath.End.Peak top = requireNonNull(peak);
    loss.weighEvent(top);
    double byScale = loss.pullBack(top.point().step(), top.event() == LoadPath.Event.LEVEL_CURVE);
    deliver(-weight * scale / byScale, gradient);
  }
}
