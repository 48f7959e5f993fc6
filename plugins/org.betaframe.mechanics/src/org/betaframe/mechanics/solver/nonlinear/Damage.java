package org.betaframe.mechanics.solver.nonlinear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.mechanics.element.CorotationalBeam;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.nonlinear.PushdownCurve.Happening;
import org.betaframe.mechanics.solver.nonlinear.PushdownCurve.Hinge;
import org.betaframe.mechanics.solver.nonlinear.PushdownCurve.Milestone;
import org.jspecify.annotations.Nullable;

/** Reads from the steps of a path what has happened to the sections. It moves the frame to them. */
final class Damage {
  /** A fibre this near to its limit is at it. */
  private static final double SPENT = 1 - 1e-6;

  private Damage() {}

  static List<Milestone> milestones(
      LayeredFrame frame, List<LoadPath.Point> points, LoadPath.End.@Nullable Peak peak) {
    Map<Happening, Milestone> first = new LinkedHashMap<>();
    BitSet arches = new BitSet();
    for (int at = 0; at < points.size(); at++) {
      LoadPath.Point point = points.get(at);
      frame.visit(point.step());
      for (int section = 0; section < 2 * frame.beams.size(); section++) {
        CorotationalBeam element = frame.beams.get(section / 2);
        int member = element.member();
        if (element.hasYielded(point.step().history()[section])) {
          first.putIfAbsent(Happening.YIELDING, new Milestone(at, Happening.YIELDING, member));
        }
        if (element.crushing(section % 2) > SPENT) {
          first.putIfAbsent(Happening.CRUSHING, new Milestone(at, Happening.CRUSHING, member));
          if (element.tautness() < 0) {
            arches.set(member);
          } else if (arches.get(member)) {
            first.putIfAbsent(Happening.CATENARY, new Milestone(at, Happening.CATENARY, member));
          }
        }
      }
      if (point.utilisation() > SPENT && frame.mostUsed().steelGoverns()) {
        first.putIfAbsent(
            Happening.RUPTURE, new Milestone(at, Happening.RUPTURE, frame.mostUsed().member()));
      } else if (peak != null && point.equals(peak.point()) && point.utilisation() <= SPENT) {
        Happening what =
            peak.collapse().cause() == Outcome.Cause.BUCKLING ? Happening.BUCKLING : Happening.TOP;
        first.put(what, new Milestone(at, what, peak.collapse().member()));
      }
    }
    return List.copyOf(first.values());
  }

  /** The sections that have yielded or crushed, and are strained more than those beside them. */
  static List<Hinge> hinges(LayeredFrame frame, Step step) {
    frame.visit(step);
    int sections = 2 * frame.beams.size();
    double[] used = new double[sections];
    int[] members = new int[sections];
    for (int i = 0; i < sections; i++) {
      CorotationalBeam element = frame.beams.get(i / 2);
      used[i] = Math.max(element.utilisation(i % 2), element.crushing(i % 2));
      members[i] = element.member();
    }
    List<Hinge> hinges = new ArrayList<>();
    for (int i = 0; i < sections; i++) {
      CorotationalBeam element = frame.beams.get(i / 2);
      boolean crushed = element.crushing(i % 2) > SPENT;
      boolean rises = i == 0 || members[i - 1] != members[i] || used[i - 1] < SPENT * used[i];
      boolean falls =
          i + 1 == sections || members[i + 1] != members[i] || SPENT * used[i + 1] <= used[i];
      if (rises && falls && (crushed || element.hasYielded(step.history()[i]))) {
        hinges.add(new Hinge(members[i], element.place(i % 2), crushed));
      }
    }
    return hinges;
  }
}
