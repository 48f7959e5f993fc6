package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.betaframe.mechanics.element.Layout;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.Mesh;
import org.betaframe.mechanics.solver.ShapeSolver;

/** Adds up {@link UnitCases}: a displacement is a dot product, taken only when it is asked for. */
final class SuperposingSolver extends ShapeSolver {
  private final Admissibility admissibility;
  private final int[] magnitudes;
  private final double[] table;

  /** The places among the magnitudes of those that vary here. */
  private final int[] moving;

  /** By freedom, what the others and the constant loads add; NaN until it is needed. */
  private final double[] resting;

  /** The derivatives by displacements that wait to be passed on, each row of the table once. */
  private final int[] pulled = new int[2 * Layout.WIDEST];

  private final double[] pulls = new double[pulled.length];
  private int waiting;

  SuperposingSolver(
      Mesh mesh, FrameParameters slots, Admissibility admissibility, UnitCases cases) {
    super(mesh, slots);
    this.admissibility = admissibility;
    magnitudes = cases.magnitudes();
    table = cases.table();
    moving =
        IntStream.of(slots.varying)
            .map(slot -> Arrays.binarySearch(magnitudes, slot))
            .filter(place -> place >= 0)
            .toArray();
    resting = new double[table.length / (magnitudes.length + 1)];
    Arrays.fill(resting, Double.NaN);
  }

  @Override
  protected Outcome combine() {
    Outcome fault = admissibility.fault(p, FrameParameters.MAGNITUDE);
    if (fault == null) {
      fault = admissibility.spinningJoint(p);
    }
    return fault == null ? SOLVED : fault;
  }

  @Override
  protected double displacement(int freedom) {
    int row = freedom * (magnitudes.length + 1);
    if (Double.isNaN(resting[freedom])) {
      resting[freedom] = table[row];
      for (int j = 0; moving.length < magnitudes.length && j < magnitudes.length; j++) {
        resting[freedom] += slots.varies(magnitudes[j]) ? 0 : table[row + 1 + j] * p[magnitudes[j]];
      }
    }
    double sum = resting[freedom];
    for (int j : moving) {
      sum += table[row + 1 + j] * p[magnitudes[j]];
    }
    return sum;
  }

  @Override
  protected void pullBackDisplacement(int freedom, double weight) {
    int place = 0;
    while (place < waiting && pulled[place] != freedom) {
      place++;
    }
    if (place == pulled.length) {
      completeGradient();
      place = 0;
    }
    pulls[place] = place < waiting ? pulls[place] + weight : weight;
    pulled[place] = freedom;
    waiting = Math.max(waiting, place + 1);
  }

  @Override
  protected void completeGradient() {
    for (int place = 0; place < waiting; place++) {
      int row = pulled[place] * (magnitudes.length + 1);
      for (int j : moving) {
        gathered[magnitudes[j]] += pulls[place] * table[row + 1 + j];
      }
    }
    waiting = 0;
  }
}
