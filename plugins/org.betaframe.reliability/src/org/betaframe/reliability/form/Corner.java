package org.betaframe.reliability.form;

import static org.betaframe.reliability.Vectors.distance;
import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.norm;
import static org.betaframe.reliability.Vectors.plus;
import static org.betaframe.reliability.Vectors.unit;

import java.util.ArrayList;
import java.util.List;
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
      double[] u = Wedge.project(planes);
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
      double[] next = Wedge.project(planes);
      if (fresh && here.gap() > -1e-6 && distance(next, u) < 1e-4) {
        return Wedge.meeting(planes, next, dot(unit(next), here.downhill()) < 1 - 1e-5);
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
}
