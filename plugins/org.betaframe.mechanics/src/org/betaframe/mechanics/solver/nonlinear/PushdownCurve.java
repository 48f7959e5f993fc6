package org.betaframe.mechanics.solver.nonlinear;

import java.util.List;
import java.util.Optional;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.solver.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The load factor against the displacement of the point that moves most.
 *
 * @param node the joint that it is, or −1 if it lies within a member
 * @param member the member within which it lies, or −1
 * @param displacements in m, along the freedom
 * @param released whether the load is that of members lost at once, so that the mean of the curve
 *     is the capacity
 * @param hinges those that have formed when the frame is at its capacity
 */
public record PushdownCurve(
    int node,
    int member,
    Freedom freedom,
    List<Double> displacements,
    List<Double> loadFactors,
    boolean released,
    List<Milestone> milestones,
    List<Hinge> hinges) {
  /** What happens for the first time at a point of the curve. */
  public enum Happening {
    YIELDING,
    CRUSHING,
    /** A member that was an arch starts to hang. */
    CATENARY,
    RUPTURE,
    BUCKLING,
    /** The capacity, where no fibre is spent. */
    TOP
  }

  /** A happening in a member, at the first point of the curve by which it has come about. */
  public record Milestone(int point, Happening what, int member) {}

  /** A section that has yielded or crushed, at a fraction of its member. */
  public record Hinge(int member, double fraction, boolean crushed) {}

  public PushdownCurve {
    displacements = List.copyOf(displacements);
    loadFactors = List.copyOf(loadFactors);
    milestones = List.copyOf(milestones);
    hinges = List.copyOf(hinges);
  }

  /**
   * A joint is preferred to a point within a member that moves only a little further.
   *
   * @param scale a factor on the points' load factors
   */
  static Optional<PushdownCurve> of(
      LayeredFrame frame,
      List<LoadPath.Point> points,
      LoadPath.End.@Nullable Peak peak,
      double scale) {
    if (points.size() < 2) {
      return Optional.empty();
    }
    Mesh mesh = frame.mesh;
    LoadPath.Point end = points.get(points.size() - 1);
    int node = -1;
    int within = -1;
    Freedom way = Freedom.Y;
    int moving = 0;
    double largest = -1;
    for (int m = 0; m < mesh.frame.members().size(); m++) {
      FrameMember member = mesh.frame.members().get(m);
      int elements = mesh.segments(m);
      for (int station = 0; station <= elements; station++) {
        int joint = station == 0 ? member.start() : station == elements ? member.end() : -1;
        for (Freedom axis : List.of(Freedom.X, Freedom.Y)) {
          int freedom = mesh.station(m, station, axis);
          double size = Math.abs(end.displacements()[freedom]) * (joint < 0 ? 0.8 : 1);
          if (size > largest) {
            largest = size;
            node = joint;
            within = joint < 0 ? m : -1;
            way = axis;
            moving = freedom;
          }
        }
      }
    }
    int freedom = moving;
    return Optional.of(
        new PushdownCurve(
            node,
            within,
            way,
            points.stream().map(point -> point.displacements()[freedom]).toList(),
            points.stream().map(point -> scale * point.loadFactor()).toList(),
            end.step().stage().released(),
            Damage.milestones(frame, points, peak),
            Damage.hinges(frame, (peak == null ? end : peak.point()).step())));
  }
}
