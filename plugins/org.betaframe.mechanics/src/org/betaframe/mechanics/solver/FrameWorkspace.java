package org.betaframe.mechanics.solver;

import static java.util.Objects.requireNonNull;

import org.betaframe.mechanics.model.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Analyses one frame at many points, on one thread. No result depends on the points before it, and
 * a point that changes nothing in the frame is not analysed again.
 */
public abstract class FrameWorkspace {
  protected static final Outcome SOLVED = new Outcome.Solved();

  protected final FrameParameters slots;

  /** The current parameters: nominal, but for the varying slots. */
  protected final double[] p;

  /**
   * By slot, the derivatives that await {@link #deliver}. Only those of varying slots mean
   * anything.
   */
  protected final double[] gathered;

  private final @Nullable FrameSolver firstOrder;
  private @Nullable Outcome outcome;

  /** A first-order solver, if given, must find that the frame stands before it is analysed. */
  protected FrameWorkspace(FrameParameters slots, @Nullable FrameSolver firstOrder) {
    this.slots = slots;
    this.firstOrder = firstOrder;
    p = slots.nominal.clone();
    gathered = new double[p.length];
  }

  /** Analyses the frame at {@link #p}, after a change to slots of the given roles. */
  protected abstract Outcome analyse(int changedRoles);

  /** The array is neither written to nor kept. */
  public final Outcome solve(double[] parameters) {
    int changed = 0;
    for (int slot : slots.varying) {
      if (p[slot] != parameters[slot]) {
        p[slot] = parameters[slot];
        changed |= slots.roles[slot];
      }
    }
    Outcome result = outcome;
    if (result == null || changed != 0) {
      outcome = null;
      result = firstOrder == null ? SOLVED : firstOrder.solve(p);
      if (result instanceof Outcome.Solved) {
        result = analyse(changed);
      }
      outcome = result;
    }
    return result;
  }

  /** The first-order solution at the current point. */
  protected final FrameSolver firstOrder() {
    return requireNonNull(firstOrder);
  }

  protected final void requireSolved() {
    if (!(outcome instanceof Outcome.Solved)) {
      throw new IllegalStateException("the frame is not solved: " + outcome);
    }
  }

  /** Adds a multiple of what was gathered to the varying slots of a gradient, and starts afresh. */
  protected final void deliver(double weight, double[] gradient) {
    for (int slot : slots.varying) {
      gradient[slot] += weight * gathered[slot];
      gathered[slot] = 0;
    }
  }
}
