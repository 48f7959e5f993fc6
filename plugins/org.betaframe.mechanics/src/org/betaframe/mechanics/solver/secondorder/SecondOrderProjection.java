package org.betaframe.mechanics.solver.secondorder;

import static org.betaframe.mechanics.solver.secondorder.ReducedFrame.multiply;
import static org.betaframe.mechanics.solver.secondorder.ReducedFrame.product;

import java.util.Arrays;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.equations.Relaxation;
import org.jspecify.annotations.Nullable;

/**
 * The Galerkin solution in a {@link SecondOrderBasis}, by Newton's method, for one thread. Its
 * tangent is A + H C: A is the stiffness under the axial forces, H holds the force of the present
 * shape under each pattern, and C gives the patterns from the shapes. Only A is factored, since H C
 * is small.
 */
final class SecondOrderProjection {
  /** What was proven at a point. */
  enum Proof {
    STANDS,
    BUCKLES,
    /** It buckles under the axial forces of its deformed shape. */
    GIVES_WAY,
    NONE
  }

  private static final int ITERATIONS = 6;

  /** The error that is allowed in an iterate that only leads to the next. */
  private static final double ON_THE_WAY = 1e-4;

  /** The square of the last correction, which is still applied, over that of the solution. */
  private static final double CONVERGED = 1e-13;

  final double[] amounts;

  private final ReducedFrame frame;
  private final int shapes;
  private final int patterns;
  private final @Nullable ReducedMode mode;

  // A and H.
  private final double[] loaded;
  private final double[] byPattern;

  private final double[] residual;
  private final double[] rest;
  private final double[] step;
  private final double[] pulls;
  private final double[] change;

  /** Unless the basis has {@code modes}, it serves only far from buckling. */
  SecondOrderProjection(SecondOrderBasis basis, boolean modes) {
    frame = new ReducedFrame(basis);
    mode = modes ? new ReducedMode(frame) : null;
    shapes = frame.shapes;
    patterns = frame.patterns;
    amounts = new double[shapes];
    loaded = new double[frame.elastic.length];
    byPattern = new double[patterns * frame.rows];
    residual = new double[frame.rows];
    rest = new double[frame.rows];
    step = new double[shapes];
    pulls = frame.pulls.clone();
    change = frame.pulls.clone();
  }

  Proof solve(double[] p) {
    if (!frame.moveTo(p)) {
      return Proof.NONE;
    }
    DenseVectors.copy(frame.pulls, pulls);
    if (isFarFromBuckling(pulls)) {
      if (solveUnderPulls()) {
        for (int i = 0; i < ITERATIONS; i++) {
          if (correct()) {
            return isAccurate() && isStable() ? Proof.STANDS : Proof.NONE;
          }
        }
      }
      DenseVectors.copy(frame.pulls, pulls);
      return mode == null ? Proof.NONE : relax();
    }
    double critical = mode == null ? Double.NaN : mode.firstOrderFactor();
    return critical > 1 ? relax() : critical <= 1 ? Proof.BUCKLES : Proof.NONE;
  }

  private boolean solveUnderPulls() {
    if (!frame.factor(stiffen())) {
      return false;
    }
    System.arraycopy(frame.force, 0, amounts, 0, shapes);
    frame.substitute(amounts);
    return true;
  }

  /**
   * Near buckling it iterates just as {@link SecondOrderSolver} does, and so ends as that would.
   */
  private Proof relax() {
    Relaxation relaxation = new Relaxation();
    double[] shift = new double[patterns];
    boolean accurate = false;
    for (int i = 0; i < SecondOrderSolver.ITERATIONS; i++) {
      if (!solveUnderPulls()) {
        return accurate ? Proof.GIVES_WAY : Proof.NONE;
      }
      multiply(residual, loaded, amounts, shapes);
      DenseVectors.add(residual, -1, frame.force);
      multiply(change, frame.axial, amounts, shapes);
      double size = 1 + DenseVectors.largest(change);
      accurate =
          frame.isSmall(residual, amounts, ON_THE_WAY)
              && ReducedFrame.probed(change) <= ON_THE_WAY * size;
      Arrays.setAll(shift, k -> change[k] - pulls[k]);
      if (DenseVectors.largest(shift) <= 1e-9 * size) {
        correct();
        return isAccurate() && isStable() ? Proof.STANDS : Proof.NONE;
      }
      DenseVectors.add(pulls, relaxation.factor(shift), shift);
    }
    return Proof.NONE;
  }

  private boolean isFarFromBuckling(double[] ofPatterns) {
    return frame.taken(ofPatterns, 0) < 0.98 * frame.least;
  }

  private boolean isStable() {
    return isFarFromBuckling(pulls)
        || (mode != null && mode.carries(pulls) && frame.factor(stiffen()));
  }

  private boolean isAccurate() {
    return frame.isSmall(residual, amounts, ReducedFrame.TOLERANCE)
        && ReducedFrame.probed(pulls) <= ReducedFrame.TOLERANCE * ReducedFrame.AXIAL_SCALE;
  }

  /** Finds H and the residual, and takes a step; true if that was the last. */
  private boolean correct() {
    ReducedFrame.combine(byPattern, frame.basis.byShape(), amounts, 0);
    multiply(pulls, frame.axial, amounts, shapes);
    multiply(residual, frame.elastic, amounts, shapes);
    multiply(rest, byPattern, pulls, patterns);
    for (int i = 0; i < residual.length; i++) {
      residual[i] = frame.force[i] - residual[i] - rest[i];
    }
    System.arraycopy(residual, 0, step, 0, shapes);
    frame.substitute(step);
    boolean last = DenseVectors.dot(step, step) <= CONVERGED * DenseVectors.dot(amounts, amounts);
    if (!last) {
      multiply(change, frame.axial, step, shapes);
      multiply(rest, byPattern, change, patterns);
      for (int i = 0; i < shapes; i++) {
        step[i] = residual[i] - rest[i];
      }
      frame.substitute(step);
    }
    DenseVectors.add(amounts, 1, step);
    return last;
  }

  /** A under the present axial forces. */
  private double[] stiffen() {
    frame.geometric(loaded, pulls);
    DenseVectors.add(loaded, 1, frame.elastic);
    return loaded;
  }

  /** Passes derivatives by the amounts on to the slots: (A + Cᵀ Hᵀ) y is the vector of those. */
  void pullBack(double[] byAmount, double[] gradient) {
    stiffen();
    double[] y = byAmount.clone();
    frame.substitute(y);
    for (int pass = 0; pass < SecondOrderSolver.ITERATIONS; pass++) {
      weighPatterns(y);
      multiply(rest, loaded, y, shapes);
      for (int i = 0; i < shapes; i++) {
        step[i] = byAmount[i] - rest[i] - product(frame.axial, i * change.length, change, patterns);
      }
      frame.substitute(step);
      DenseVectors.add(y, 1, step);
      if (DenseVectors.dot(step, step) <= 1e-10 * DenseVectors.dot(y, y)) {
        break;
      }
    }
    weighPatterns(y);
    frame.pullBackLoads(1, y, gradient);
    frame.pullBackStiffness(-1, y, change, amounts, gradient);
  }

  private void weighPatterns(double[] y) {
    for (int k = 0; k < patterns; k++) {
      change[k] = product(byPattern, k * frame.rows, y, shapes);
    }
  }
}
