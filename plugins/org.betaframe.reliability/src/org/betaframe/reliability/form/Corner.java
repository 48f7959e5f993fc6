package org.betaframe.reliability.form;

import static org.betaframe.reliability.Vectors.distance;
import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.norm;
import static org.betaframe.reliability.Vectors.plus;
import static org.betaframe.reliability.Vectors.unit;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The local search for a design point where branches of a max(…) meet, by cutting planes: it goes
 * to the nearest point beyond the tangent planes of all branches, until each of those planes was
 * taken at that point itself.
 */
final class Corner {
  private static final int ITERATIONS = 120;
  private static final double FRESH = 1e-3;

  private Corner() {}

  static @Nullable Candidate from(Surface surface, Probe start) {
    List<Probe> planes = new ArrayList<>(List.of(start));
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] u = project(planes);
      if (!(norm(u) > 0 && norm(u) < 10 * (1 + norm(start.u())))) {
        return null;
      }
      Probe here = surface.probe(u);
      if (!here.isUsable()) {
        return null;
      }
      if (here.gap() > 1e-7) {
        planes.add(here);
        continue;
      }
      List<Probe> renewed = new ArrayList<>();
      for (Probe plane : planes) {
        renewed.add(planes.size() == 1 ? here : renew(surface, plane, planes, u));
      }
      boolean fresh = renewed.stream().allMatch(plane -> distance(plane.u(), u) <= FRESH);
      planes = renewed;
      double[] next = project(planes);
      if (fresh && here.gap() > -1e-6 && distance(next, u) < 1e-4) {
        double[] direction = unit(next);
        return new Candidate(norm(next), direction, dot(direction, here.downhill()) < 1 - 1e-5);
      }
    }
    return null;
  }

  /** The tangent plane of the same branch as {@code plane}, taken as near to u as it governs. */
  private static Probe renew(Surface surface, Probe plane, List<Probe> planes, double[] u) {
    // Find a direction in which this branch rises above all the others.
    double[] side = new double[u.length];
    for (int sweep = 0; sweep < 20; sweep++) {
      for (Probe other : planes) {
        double[] apart = unit(plus(plane.gradient(), -1, other.gradient()));
        if (dot(side, apart) < 1) {
          side = plus(side, 1 - dot(side, apart), apart);
        }
      }
    }
    double step = 1e-5;
    Probe moved;
    do {
      moved = surface.probe(plus(u, step, unit(side)));
      Probe taken = moved;
      double own = distance(moved.gradient(), plane.gradient());
      if (moved.isUsable()
          && (dot(moved.downhill(), plane.downhill()) > 0.999
              || planes.stream()
                  .allMatch(other -> distance(taken.gradient(), other.gradient()) >= own))) {
        return moved;
      }
      step *= 5;
    } while (step < distance(plane.u(), u));
    return surface.probe(u);
  }

  /**
   * The nearest point beyond all planes, by an active-set method on the dual problem (Lawson and
   * Hanson 1974, chapter 23). Removes from the list the planes that do not touch it.
   */
  private static double[] project(List<Probe> planes) {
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
