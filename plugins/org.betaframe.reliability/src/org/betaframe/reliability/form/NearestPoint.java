package org.betaframe.reliability.form;

import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.plus;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The point nearest to the origin that lies beyond some planes.
 *
 * @param active the places of the planes that touch it
 * @param weights by which the normals add up to it
 */
public record NearestPoint(double[] u, List<Integer> active, double[] weights) {
  /**
   * Where normal · u ≥ offset for each plane, by an active-set method on the dual problem (Lawson
   * and Hanson 1974, chapter 23). The normals have length 1 and n entries.
   */
  public static NearestPoint beyond(double[][] normals, double[] offsets, int n) {
    int m = offsets.length;
    double[] weights = new double[m];
    List<Integer> active = new ArrayList<>();
    double[] u = new double[n];
    for (int round = 0; round < 4 * m; round++) {
      int worst = -1;
      double violation = 1e-9;
      for (int j = 0; j < m; j++) {
        if (!active.contains(j) && offsets[j] - dot(normals[j], u) > violation) {
          worst = j;
          violation = offsets[j] - dot(normals[j], u);
        }
      }
      if (worst < 0) {
        break;
      }
      active.add(worst);
      settle(normals, offsets, active, weights);
      u = new double[n];
      for (int j : active) {
        u = plus(u, weights[j], normals[j]);
      }
    }
    return new NearestPoint(u, active, weights);
  }

  /** Moves the weights to the point on all active planes, dropping any whose weight reaches 0. */
  private static void settle(
      double[][] normals, double[] offsets, List<Integer> active, double[] weights) {
    while (!active.isEmpty()) {
      int k = active.size();
      DMatrixRMaj gram = new DMatrixRMaj(k, k);
      DMatrixRMaj right = new DMatrixRMaj(k, 1);
      for (int a = 0; a < k; a++) {
        right.set(a, offsets[active.get(a)]);
        for (int b = 0; b < k; b++) {
          gram.set(
              a, b, dot(normals[active.get(a)], normals[active.get(b)]) + (a == b ? 1e-13 : 0));
        }
      }
      DMatrixRMaj solution = new DMatrixRMaj(k, 1);
      CommonOps_DDRM.solve(gram, right, solution);
      int blocking = -1;
      double fraction = 1;
      for (int a = 0; a < k; a++) {
        double weight = weights[active.get(a)];
        if (solution.get(a) < 0 && weight / (weight - solution.get(a)) < fraction) {
          blocking = a;
          fraction = weight / (weight - solution.get(a));
        }
      }
      for (int a = 0; a < k; a++) {
        weights[active.get(a)] += fraction * (solution.get(a) - weights[active.get(a)]);
      }
      if (blocking < 0) {
        return;
      }
      weights[active.remove(blocking)] = 0;
    }
  }
}
