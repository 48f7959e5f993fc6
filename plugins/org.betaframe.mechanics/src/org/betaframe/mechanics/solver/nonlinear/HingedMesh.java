package org.betaframe.mechanics.solver.nonlinear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.DoubleStream;
import org.betaframe.mechanics.element.HingeSide;
import org.betaframe.mechanics.element.MemberAxis;
import org.betaframe.mechanics.element.Segment;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.NonlinearOptions;
import org.betaframe.mechanics.section.LayeredSection;
import org.betaframe.mechanics.solver.Mesh;

/**
 * A mesh whose layered members have a plastic hinge at each end and on each side of a concentrated
 * load. Never written to.
 *
 * <p>Concrete softens, and then all further strain gathers in one section. The length that this
 * stands for decides the rotation at which it fails, so it must be physical. Between its hinges a
 * concrete member is therefore cut by its depth, and each section there stands for half of that.
 *
 * @param sides by member and element
 */
record HingedMesh(Mesh mesh, HingeSide[][] sides) {
  /**
   * The lengths of a member's elements, as shares of it.
   *
   * @param hinge of those that have a hinge; 0 if there are none
   * @param beside of those next to them, into which yielding spreads; 0 if they are like the rest
   * @param longest of the rest
   */
  private record Spacing(double hinge, double beside, double longest) {
    /** From one hinge to the next. */
    List<Double> lengths(double whole) {
      double end = Math.min(hinge, LONGEST_HINGE * whole);
      double next = 3 * beside < whole - 2 * end ? beside : 0;
      double rest = whole - 2 * (end + next);
      int parts = Math.max(1, (int) Math.ceil(rest / longest - Mesh.WHOLE));
      List<Double> lengths = new ArrayList<>(List.of(end, next));
      lengths.addAll(Collections.nCopies(parts, rest / parts));
      lengths.addAll(List.of(next, end));
      lengths.removeIf(length -> length == 0);
      return lengths;
    }
  }

  /** In depths. Cracks spread the strain of the bars over this length at least. */
  private static final double CONCRETE_HINGE = 0.25;

  /** Steel has no cracks. Its hardening spreads a hinge, which the elements beside it follow. */
  private static final double STEEL_HINGE = 0.1;

  /** The element of a hinge takes at most this share of the way to the next hinge. */
  private static final double LONGEST_HINGE = 0.4;

  /** A member that is more depths long than this is cut as if it were not. */
  private static final int MOST_DEPTHS = 60;

  static HingedMesh of(Frame frame, NonlinearOptions options, double[] nominal) {
    List<NavigableSet<Double>> stations = Mesh.stations(frame, nominal);
    double[][] cuts = new double[stations.size()][];
    HingeSide[][] sides = new HingeSide[cuts.length][];
    for (int m = 0; m < cuts.length; m++) {
      Spacing spacing = spacing(frame, m, options, nominal);
      DoubleStream.Builder fractions = DoubleStream.builder();
      List<HingeSide> kinds = new ArrayList<>();
      double from = 0;
      for (double to : stations.get(m).tailSet(0.0, false)) {
        List<Double> lengths = spacing.lengths(to - from);
        for (int i = 0; i < lengths.size(); i++) {
          fractions.add(from);
          from += lengths.get(i);
          HingeSide side = i == lengths.size() - 1 ? HingeSide.END : HingeSide.NONE;
          kinds.add(spacing.hinge == 0 ? HingeSide.NONE : i == 0 ? HingeSide.START : side);
        }
        from = to;
      }
      cuts[m] = fractions.add(1).build().toArray();
      sides[m] = kinds.toArray(HingeSide[]::new);
    }
    return new HingedMesh(Mesh.ofCuts(frame, nominal, cuts), sides);
  }

  private static Spacing spacing(Frame frame, int m, NonlinearOptions options, double[] nominal) {
    LayeredSection section = frame.layers().get(m);
    if (!frame.members().get(m).bends()) {
      return new Spacing(0, 0, 1);
    }
    if (section == null) {
      return new Spacing(0, 0, 1.0 / options.elements());
    }
    double depth = section.depth(nominal) / new MemberAxis(frame, m, nominal).length();
    depth = depth > 0 ? depth : 1.0 / MOST_DEPTHS;
    double usual = section.hasConcrete() ? CONCRETE_HINGE : STEEL_HINGE;
    double hinge =
        HingeSide.ELEMENT_PER_HINGE
            * depth
            * (options.hingeLength() > 0 ? options.hingeLength() : usual);
    return section.hasConcrete()
        ? new Spacing(hinge, 0, Math.max(depth, 1.0 / MOST_DEPTHS))
        : new Spacing(hinge, depth, 1.0 / options.elements());
  }

  HingeSide side(Segment segment) {
    return sides[segment.member()][segment.index()];
  }
}
