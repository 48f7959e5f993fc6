package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The displacements of a frame in which only magnitudes vary: under the constant loads, and per
 * unit of each varying one. Never written to once built.
 *
 * @param magnitudes the varying slots that the frame uses
 * @param table for each freedom, its constant part and then one entry for each magnitude
 */
record UnitCases(int[] magnitudes, double[] table) {
  /** With more entries than this, a solve at each point is the better bargain. */
  private static final long LARGEST_TABLE = 4_000_000;

  /** Null if superposition does not apply, does not pay, or the frame cannot be solved. */
  static @Nullable UnitCases of(
      Mesh mesh, FrameParameters slots, Admissibility admissibility, Bodies bodies) {
    int[] magnitudes =
        Arrays.stream(slots.varying).filter(slot -> slots.roles[slot] != 0).toArray();
    int width = magnitudes.length + 1;
    if ((slots.varyingRoles() & ~FrameParameters.MAGNITUDE) != 0
        || (long) width * mesh.numbering.size() > LARGEST_TABLE) {
      return null;
    }
    DirectSolver solver = new DirectSolver(mesh, slots, admissibility, bodies);
    double[] constant = solver.without(magnitudes);
    if (solver.factor(FrameParameters.EVERYTHING) != null) {
      return null;
    }
    double[] table = new double[width * mesh.numbering.size()];
    store(solver.loadCase(constant), table, 0, width);
    double[] unit = new double[slots.nominal.length];
    for (int j = 0; j < magnitudes.length; j++) {
      unit[magnitudes[j]] = 1;
      store(solver.loadCase(unit), table, j + 1, width);
      unit[magnitudes[j]] = 0;
    }
    return Arrays.stream(table).allMatch(Double::isFinite)
        ? new UnitCases(magnitudes, table)
        : null;
  }

  private static void store(double[] displacements, double[] table, int column, int width) {
    for (int freedom = 0; freedom < displacements.length; freedom++) {
      table[freedom * width + column] = displacements[freedom];
    }
  }
}
