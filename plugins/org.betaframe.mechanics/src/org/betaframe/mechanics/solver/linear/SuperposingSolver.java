package org.betaframe.mechanics.solver.linear;

import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.Mesh;

/** Adds up {@link UnitCases}: a displacement is a dot product, taken only when it is asked for. */
final class SuperposingSolver extends ShapeSolver {
  private final Admissibility admissibility;
  private final int[] magnitudes;
  private final double[] table;

  SuperposingSolver(
      Mesh mesh, FrameParameters slots, Admissibility admissibility, UnitCases cases) {
    super(mesh, slots);
    this.admissibility = admissibility;
    magnitudes = cases.magnitudes();
    table = cases.table();
  }

  @Override
  Outcome combine() {
    Outcome fault = admissibility.fault(p, FrameParameters.MAGNITUDE);
    if (fault == null) {
      fault = admissibility.spinningJoint(p);
    }
    return fault == null ? SOLVED : fault;
  }

  @Override
  protected double displacement(int freedom) {
    int row = freedom * (magnitudes.length + 1);
    double sum = table[row];
    for (int j = 0; j < magnitudes.length; j++) {
      sum += table[row + 1 + j] * p[magnitudes[j]];
    }
    return sum;
  }

  @Override
  protected void pullBackDisplacement(int freedom, double weight) {
    int row = freedom * (magnitudes.length + 1);
    for (int j = 0; j < magnitudes.length; j++) {
      gathered[magnitudes[j]] += weight * table[row + 1 + j];
    }
  }

  @Override
  protected void completeGradient() {}
}
