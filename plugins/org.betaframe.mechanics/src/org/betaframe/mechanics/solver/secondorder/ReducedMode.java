package org.betaframe.mechanics.solver.secondorder;

import static org.betaframe.mechanics.solver.secondorder.ReducedFrame.multiply;
import static org.betaframe.mechanics.solver.secondorder.ReducedFrame.product;

import java.util.Arrays;
import org.betaframe.mechanics.equations.DenseVectors;

/**
 * The lowest buckling mode of a {@link ReducedFrame}, by inverse iteration from the nominal one. A
 * basis may lack a mode altogether. So a result counts only if its residual shows it to be a mode
 * of the whole frame, and the whole frame's second mode is proven to lie above it.
 */
final class ReducedMode {
  /** Of the mode. The error of its factor is the square of this. */
  private static final double TOLERANCE = 1e-4;

  /** Shares of the nominal mode's Rayleigh quotient, of which the first stable one is the shift. */
  private static final double[] SHIFTS = {0.98, 0.9, 0.6};

  private static final double ROUGH = 1e-2;

  private static final int ITERATIONS = 30;

  private final ReducedFrame frame;
  private final double[] geometric;
  private final double[] shifted;
  private final double[] mode;
  private final double[] push;
  private final double[] resisted;
  private double factor;

  ReducedMode(ReducedFrame frame) {
    this.frame = frame;
    geometric = new double[frame.elastic.length];
    shifted = new double[frame.elastic.length];
    mode = new double[frame.shapes];
    push = new double[frame.rows];
    resisted = new double[frame.rows];
  }

  /** The critical factor on the first-order forces; NaN if it is not proven. */
  double firstOrderFactor() {
    multiply(resisted, frame.elastic, frame.amounts, frame.shapes);
    DenseVectors.add(resisted, -1, frame.force);
    return frame.isSmall(resisted, frame.amounts, ReducedFrame.TOLERANCE)
        ? factorOn(frame.pulls, TOLERANCE)
        : Double.NaN;
  }

  /** Whether the frame is proven to be stable under some axial forces. A rougher mode may do. */
  boolean carries(double[] pulls) {
    return factorOn(pulls, ROUGH) > 1
        && frame.isSmall(resisted, mode, Math.sqrt(1 - 1 / factor) / 10);
  }

  /** It replaces the frame's factors. */
  private double factorOn(double[] pulls, double tolerance) {
    if (frame.patterns == 0 || !(pulls[0] > 0)) {
      return Double.NaN;
    }
    frame.geometric(geometric, pulls);
    DenseVectors.copy(frame.basis.mode(), mode);
    factor = quotient();
    if (!(factor > 0) || !shift()) {
      return Double.NaN;
    }
    for (int i = 0; i < ITERATIONS; i++) {
      double last = factor;
      System.arraycopy(push, 0, mode, 0, mode.length);
      frame.substitute(mode);
      DenseVectors.scale(mode, 1 / DenseVectors.largest(mode));
      factor = quotient();
      if (Math.abs(factor - last) <= 1e-11 * factor) {
        return isProven(pulls, tolerance) ? factor : Double.NaN;
      }
    }
    return Double.NaN;
  }

  private double quotient() {
    multiply(push, geometric, mode, mode.length);
    multiply(resisted, frame.elastic, mode, mode.length);
    return -DenseVectors.dot(mode, resisted) / DenseVectors.dot(mode, push);
  }

  private boolean shift() {
    for (double share : SHIFTS) {
      DenseVectors.copy(frame.elastic, shifted);
      DenseVectors.add(shifted, share * factor, geometric);
      if (frame.factor(shifted)) {
        return true;
      }
    }
    return false;
  }

  private boolean isProven(double[] pulls, double tolerance) {
    DenseVectors.add(resisted, factor, push);
    double second = pulls[0] * frame.basis.secondSoftening() + frame.taken(pulls, 1);
    return factor * second < 0.99 * frame.least
        && frame.isSmall(resisted, mode, tolerance)
        && factor * ReducedFrame.probed(pulls) <= ReducedFrame.TOLERANCE * ReducedFrame.AXIAL_SCALE;
  }

  /**
   * Of the first-order factor: φᵀ(K + λ G)φ stays zero, while G follows the first-order solution.
   */
  void addGradient(double weight, double[] gradient) {
    double share = -weight / DenseVectors.dot(mode, push);
    double[] byPattern = new double[frame.patterns * frame.rows];
    ReducedFrame.combine(byPattern, frame.basis.byShape(), mode, 0);
    double[] h = new double[frame.patterns];
    frame.pullBackStiffness(share, mode, h, mode, gradient);
    Arrays.setAll(h, k -> product(byPattern, k * frame.rows, mode, mode.length));
    double[] y = new double[mode.length];
    Arrays.setAll(y, i -> -product(frame.axial, i * frame.pulls.length, h, h.length));
    frame.solveElastic(y);
    frame.pullBackLoads(-share * factor, y, gradient);
    frame.pullBackStiffness(share * factor, y, h, frame.amounts, gradient);
  }
}
