package org.betaframe.mechanics.solver.linear;

import org.betaframe.mechanics.model.Outcome;

/** Adds up {@link UnitCases}: a displacement is a dot product, taken only when it is asked for. */
final class SuperposingSolver extends LinearSolver {
  private final Admissibility admissibility;
  private final int[] magnitudes;
  private final double[] table;

  SuperposingSolver(Layout layout, Slots slots, Admissibility admissibility, UnitCases cases) {
    super(layout, slots);
    this.admissibility = admissibility;
    magnitudes = cases.magnitudes();
    table = cases.table();
  }

  @Override
  Outcome analyse(int changedRoles) {
    Outcome fault = admissibility.fault(p, Slots.MAGNITUDE);
    if (fault == null) {
      fault = admissibility.spinningJoint(p);
    }
    return fault == null ? SOLVED : fault;
  }

  @Override
  double displacement(int freedom) {
    int row = freedom * (magnitudes.length + 1);
    double sum = table[row];
    for (int j = 0; j < magnitudes.length; j++) {
      sum += table[row + 1 + j] * p[magnitudes[j]];
    }
    return sum;
  }

  @Override
  void pullBackDisplacement(int freedom, double weight, double[] gradient) {
    int row = freedom * (magnitudes.length + 1);
    for (int j = 0; j < magnitudes.length; j++) {
      gradient[magnitudes[j]] += weight * table[row + 1 + j];
    }
  }

  @Override
  void completeGradient(double[] gradient) {}
}
