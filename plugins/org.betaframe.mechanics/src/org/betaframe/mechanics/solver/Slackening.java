package org.betaframe.mechanics.solver;

import java.util.Arrays;
import org.betaframe.mechanics.equations.DenseVectors;

/**
 * Finds which ties are slack. A slack tie acts as a bar that is shortened by a free strain d until
 * its force is zero. With the forces N = N₀ + S d, that is the linear complementarity problem N ≥
 * 0, d ≥ 0, N d = 0, which principal pivoting solves exactly (Cottle, Pang and Stone, 1992, 4.2).
 *
 * <p>A tie is let go only while the others still hold the frame, so one may stay taut with no
 * force. Each step lowers the energy, so where compressed columns make S indefinite, it ends at a
 * stable equilibrium. For one thread.
 */
public final class Slackening {
  public static final int SOLVED = -1;
  public static final int CYCLED = -2;

  /** A stiffness below this share of a tie's own is none, and so is such a share of a force. */
  private static final double NEGLIGIBLE = 1e-9;

  /** A force that strains a tie by less is the round-off of an unloaded frame. */
  private static final double NO_STRAIN = 1e-13;

  public final boolean[] slack;

  /** By tie, its d if it is slack, and else its N. */
  public final double[] values;

  /** The derivatives of the values by each tie's other number, which is zero. */
  public final double[][] table;

  /** By tie, its EA. */
  private final double[] stiffness;

  /** The array is kept. */
  public Slackening(double[] stiffness) {
    this.stiffness = stiffness;
    slack = new boolean[stiffness.length];
    values = new double[stiffness.length];
    table = new double[stiffness.length][stiffness.length];
  }

  /**
   * Solves for the forces N₀ and the matrix S, neither of which is written to.
   *
   * @return {@link #SOLVED}, {@link #CYCLED}, or a tie that nothing keeps from going slack without
   *     end, with the d of the slack ones in its column of the table
   */
  public int solve(double[] forces, double[][] influences) {
    Arrays.fill(slack, false);
    DenseVectors.copy(forces, values);
    for (int i = 0; i < table.length; i++) {
      DenseVectors.copy(influences[i], table[i]);
    }
    double negligible = NEGLIGIBLE * DenseVectors.largest(forces);
    for (int round = 0; round < 20 * values.length; round++) {
      int worst = -1;
      for (int i = 0; i < values.length; i++) {
        if (!slack[i]
            && values[i] < -negligible - NO_STRAIN * stiffness[i]
            && (worst < 0 || values[i] < values[worst] - negligible)) {
          worst = i;
        }
      }
      if (worst < 0) {
        return SOLVED;
      }
      if (!release(worst)) {
        return worst;
      }
    }
    return CYCLED;
  }

  /** Shortens a compressed tie until it has no force. Slack ties may come taut on the way. */
  private boolean release(int tie) {
    for (double shortening = 0; ; ) {
      boolean held = table[tie][tie] > NEGLIGIBLE * stiffness[tie];
      double step = held ? -values[tie] / table[tie][tie] : Double.POSITIVE_INFINITY;
      int first = tie;
      for (int i = 0; i < values.length; i++) {
        if (slack[i] && table[i][tie] < -NEGLIGIBLE && -values[i] / table[i][tie] < step) {
          step = -values[i] / table[i][tie];
          first = i;
        }
      }
      if (Double.isInfinite(step)) {
        return false;
      }
      for (int i = 0; i < values.length; i++) {
        values[i] += step * table[i][tie];
      }
      shortening += step;
      exchange(first);
      values[first] = first == tie ? shortening : 0;
      if (first == tie) {
        return true;
      }
    }
  }

  /** Makes a taut tie slack, or a slack one taut. */
  private void exchange(int tie) {
    double[] row = table[tie];
    double pivot = row[tie];
    row[tie] = -1;
    DenseVectors.scale(row, -1 / pivot);
    for (int i = 0; i < table.length; i++) {
      if (i != tie) {
        double factor = table[i][tie];
        table[i][tie] = 0;
        DenseVectors.add(table[i], factor, row);
      }
    }
    slack[tie] = !slack[tie];
  }
}
