package org.betaframe.mechanics.solver.nonlinear;

import java.util.List;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.solver.Mesh;

/**
 * The load factor against the displacement of the point that moves most.
 *
 * @param node the joint that it is, or −1 if it lies within a member
 * @param member the member within which it lies, or −1
 * @param displacements in m, along the freedom
 */
public record PushdownCurve(
    int node, int member, Freedom freedom, List<Double> displacements, List<Double> loadFactors) {
  public PushdownCurve {
    displacements = List.copyOf(displacements);
    loadFactors = List.copyOf(loadFactors);
  }

  /** A joint is preferred to a point within a member that moves only a little further. */
  static PushdownCurve of(Mesh mesh, List<LoadPath.Point> points) {
    double[] last = points.get(points.size() - 1).displacements();
    PushdownCurve best = new PushdownCurve(-1, -1, Freedom.Y, List.of(), List.of());
    double largest = -1;
    for (int m = 0; m < mesh.frame.members().size(); m++) {
      FrameMember member = mesh.frame.members().get(m);
      int elements = mesh.segments(m);
      for (int station = 0; station <= elements; station++) {
        int node = station == 0 ? member.start() : station == elements ? member.end() : -1;
        for (Freedom axis : List.of(Freedom.X, Freedom.Y)) {
          int freedom = mesh.station(m, station, axis);
          double size = Math.abs(last[freedom]) * (node < 0 ? 0.8 : 1);
          if (size > largest) {
            largest = size;
            best =
                new PushdownCurve(
                    node,
                    node < 0 ? m : -1,
                    axis,
                    points.stream().map(point -> point.displacements()[freedom]).toList(),
                    points.stream().map(LoadPath.Point::loadFactor).toList());
          }
        }
      }
    }
    return best;
  }
}
