package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.equations.Numbering;
import org.betaframe.mechanics.equations.SparseLdl;
import org.betaframe.mechanics.model.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a motion v of the {@link Bodies} that their links B do not resist.
 *
 * <p>Each rotation is measured as a movement at its body's rim, so B has no units and no entry
 * above 1. The step v ← v − (BᵀB + δ)⁻¹ BᵀB v keeps the part of v that is free and all but removes
 * the rest. The verdict rests on |Bv| itself, not on a pivot, so round-off cannot invent a
 * mechanism. Nor can it hide one: |Bv| may be as large as the round-off of the coordinates makes
 * it, which far from the origin is more than any fixed tolerance.
 */
abstract sealed class MechanismSearch permits PlaneMechanisms, SpaceMechanisms {
  private static final double SHIFT = 1e-13;

  /** Links that give by less than this share of a motion do not resist it. */
  private static final double SLACK = 1e-9;

  /** A probe that shrinks to this length had no free part. */
  private static final double VANISHED = 1e-10;

  private static final int STEPS = 60;

  /** By link, the equation of each entry of its row; negative if there is none. */
  private final int[][] linked;

  private final SparseLdl normal;
  final double[][] rows;

  /** By link, how far the round-off of the coordinates may have changed an entry of its row. */
  final double[] doubt;

  final double[] motion;
  private final double[] step;
  private final double[] triangle;

  /** A row has at most {@code width} entries. */
  MechanismSearch(Numbering numbering, int[][] linked, int width) {
    this.linked = linked;
    normal = numbering.newMatrix();
    rows = new double[linked.length][width];
    doubt = new double[rows.length];
    motion = new double[numbering.unknowns()];
    step = new double[motion.length];
    triangle = new double[width * (width + 1) / 2];
  }

  /** Writes {@link #rows} and {@link #doubt}. */
  abstract void writeRows();

  /** Names what moves most in {@link #motion}. */
  abstract Outcome largestTranslation();

  @Nullable Outcome find() {
    writeRows();
    // Round-off can outweigh the shift; a shift of 1 always succeeds on finite numbers.
    double shift = SHIFT;
    while (!factor(shift) && shift < 1) {
      shift *= 10;
    }
    DenseVectors.copy(DenseVectors.probe(motion.length), motion);
    for (int i = 0; i < STEPS; i++) {
      double size = DenseVectors.dot(motion, motion);
      if (!(size > VANISHED * VANISHED)) {
        return null;
      }
      if (resistance() <= SLACK * SLACK * size + play()) {
        return largestTranslation();
      }
      normal.solve(step);
      DenseVectors.add(motion, -1, step);
    }
    return null;
  }

  /** The |Bv|² that the doubt in the rows could give to a motion that is free. */
  private double play() {
    double sum = 0;
    for (int k = 0; k < rows.length; k++) {
      for (int equation : linked[k]) {
        double gap = equation < 0 ? 0 : doubt[k] * motion[equation];
        sum += gap * gap;
      }
    }
    return sum;
  }

  private boolean factor(double shift) {
    normal.clear();
    for (int k = 0; k < rows.length; k++) {
      for (int i = 0, place = 0; i < rows[k].length; i++) {
        for (int j = 0; j <= i; j++) {
          triangle[place++] = rows[k][i] * rows[k][j];
        }
      }
      normal.add(k, triangle);
    }
    for (int i = 0; i < motion.length; i++) {
      normal.addToDiagonal(i, shift * Math.max(1, normal.diagonal(i)));
    }
    return normal.factor() == 0;
  }

  /** Returns |Bv|², and leaves BᵀBv in {@code step}. */
  private double resistance() {
    Arrays.fill(step, 0);
    double sum = 0;
    for (int k = 0; k < rows.length; k++) {
      int[] equations = linked[k];
      double gap = 0;
      for (int i = 0; i < equations.length; i++) {
        gap += equations[i] < 0 ? 0 : rows[k][i] * motion[equations[i]];
      }
      for (int i = 0; i < equations.length; i++) {
        if (equations[i] >= 0) {
          step[equations[i]] += rows[k][i] * gap;
        }
      }
      sum += gap * gap;
    }
    return sum;
  }
}
