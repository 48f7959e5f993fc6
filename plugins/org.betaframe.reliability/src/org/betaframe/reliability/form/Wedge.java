package org.betaframe.reliability.form;

import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.norm;
import static org.betaframe.reliability.Vectors.plus;
import static org.betaframe.reliability.Vectors.unit;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The region of standard normal space that lies beyond all of some tangent planes. */
final class Wedge {
  private Wedge() {}

  /**
   * The nearest point beyond all planes, by an active-set method on the dual problem (Lawson and
   * Hanson 1974, chapter 23). Removes from the list the planes that do not touch it.
   */
  static double[] project(List<Probe> planes) {
    int m = planes.size();
    int n = planes.get(0).u().length;
    double[][] normals = planes.stream().map(Probe::downhill).toArray(double[][]::new);
    double[] offsets = planes.stream().mapToDouble(Probe::linearBeta).toArray();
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
    if (!active.isEmpty()) {
      List<Probe> touching = active.stream().map(planes::get).toList();
      planes.clear();
      planes.addAll(touching);
    }
    return u;
  }

  /** The design point where these planes meet, with the way into the wedge between them. */
  static Candidate meeting(List<Probe> touching, double[] u, boolean corner) {
    List<Probe> shifted = new ArrayList<>();
    for (Probe plane : touching) {
      shifted.add(
          new Probe(
              new double[u.length], plane.steepness(), plane.gradient(), plane.physicalGradient()));
    }
    return new Candidate(norm(u), unit(u), corner, project(shifted));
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
