package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import org.betaframe.mechanics.equations.DenseVectors;

/**
 * What {@link Projection} does in a diagonal basis, for a row of points at once, in loops that the
 * compiler can vectorise. For one thread.
 */
final class ProjectedRows {
  private final ReducedBasis basis;
  private final ServedRatios served;
  private final double[][] theta;
  private final double[] amount;
  private final double[] entry;

  ProjectedRows(ReducedBasis basis, ServedRatios served, int width) {
    this.basis = basis;
    this.served = served;
    theta = new double[basis.stiffness().count()][width];
    amount = new double[width];
    entry = new double[width];
  }

  /**
   * Writes the features of {@link Influences}, and marks the points at which their error is not
   * known to be small.
   */
  void solve(double[][] bySlot, int count, double[][] features, boolean[] unproven) {
    basis.stiffness().read(bySlot, count, theta, unproven);
    basis.loads().read(bySlot, count, features, unproven);
    double[] first = theta[basis.active()[0]];
    double[] last = theta[basis.active()[basis.active().length - 1]];
    for (int i = 0; i < count; i++) {
      if (!(first[i] > 0 && served.holds(last[i] / first[i]))) {
        unproven[i] = true;
      }
    }
    int[] lifted = basis.lifted();
    int feature = basis.loads().count();
    for (int shape = 0; shape < lifted.length + basis.size(); shape++) {
      double[] amounts =
          shape < lifted.length
              ? features[lifted[shape]]
              : amounts(shape - lifted.length, features, count);
      for (double[] factor : theta) {
        double[] row = features[feature++];
        for (int i = 0; i < count; i++) {
          row[i] = amounts[i] * factor[i];
        }
      }
    }
  }

  private double[] amounts(int free, double[][] sizes, int count) {
    Arrays.fill(amount, 0);
    for (int load = 0; load < basis.loads().count(); load++) {
      DenseVectors.add(amount, basis.forces()[load][free], sizes[load]);
    }
    int[] lifted = basis.lifted();
    for (int lift = 0; lift < lifted.length; lift++) {
      readEntry(free, lift);
      double[] size = sizes[lifted[lift]];
      for (int i = 0; i < count; i++) {
        amount[i] -= size[i] * entry[i];
      }
    }
    readEntry(free, lifted.length + free);
    for (int i = 0; i < count; i++) {
      amount[i] /= entry[i];
    }
    return amount;
  }

  private void readEntry(int row, int shape) {
    Arrays.fill(entry, 0);
    for (int q : basis.active()) {
      DenseVectors.add(entry, basis.matrices()[q][row][shape], theta[q]);
    }
  }
}
