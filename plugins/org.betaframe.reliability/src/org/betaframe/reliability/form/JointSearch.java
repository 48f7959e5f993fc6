package org.betaframe.reliability.form;

import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.norm;
import static org.betaframe.reliability.Vectors.plus;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The local search for the nearest point at which several limit states fail together (Enevoldsen
 * and Sørensen 1992). Each step goes to the nearest point beyond all their tangent planes.
 */
final class JointSearch {
  private static final int ITERATIONS = 80;
  private static final double TOLERANCE = 1e-6;

  /** Past this distance a probability no longer fits in a double. */
  private static final double FARTHEST = 38;

  private JointSearch() {}

  /**
   * Null if no such point is found within about the horizon. A limit state without a tangent plane
   * is passed over, so the caller must confirm that the point fails.
   *
   * @param parts the point is a corner unless the first of them alone holds it
   */
  static @Nullable Candidate from(List<Surface> parts, double[] start, double horizon) {
    double[] u = start;
    double[] lastStep = new double[u.length];
    double damping = 1;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] here = u;
      List<Probe> probes = parts.stream().map(part -> part.failing(here)).toList();
      List<Probe> planes = new ArrayList<>(probes.stream().filter(Probe::isUsable).toList());
      if (planes.isEmpty()) {
        return null;
      }
      double[] next = Wedge.project(planes);
      double[] step = plus(next, -1, u);
      double farthest = Math.min(FARTHEST, 2 * horizon);
      if (!(norm(next) > 0) || (norm(next) > farthest && norm(u) > farthest / 2)) {
        return null;
      }
      if (norm(step) < TOLERANCE) {
        return Wedge.meeting(planes, next, !planes.equals(probes.subList(0, 1)));
      }
      // On a curved surface the steps swing from side to side.
      damping = dot(step, lastStep) < 0 ? Math.max(0.1, damping / 2) : Math.min(1, 1.3 * damping);
      u = plus(u, damping * Math.min(1, Math.max(4, 1.5 * norm(u)) / norm(step)), step);
      lastStep = step;
    }
    return null;
  }
}
