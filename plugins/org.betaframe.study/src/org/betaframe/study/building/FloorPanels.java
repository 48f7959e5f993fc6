package org.betaframe.study.building;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.structure.Load;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Node;
import org.jspecify.annotations.Nullable;

/**
 * The panels that some beams close, seen from above, and the share of each that goes to each beam.
 *
 * <p>A point of a two-way floor loads the nearest beam, so in a rectangle the shares meet at 45°. A
 * strip of a one-way floor puts half of its load on each end. Either way, the depth of a share is
 * the least of some linear functions along its beam, one for each other side of a convex panel. The
 * shares are found at the mean, and grow with a panel whose size is random.
 */
public final class FloorPanels {
  /** The sine of the angle by which sides in line may miss that. */
  private static final double STRAIGHT = 2e-3;

  /** A beam as the side of the panel on its left. */
  private record Side(Member beam, Node from, Node to) {
    Vector2D start() {
      return Footprint.of(from);
    }

    Vector2D span() {
      return Footprint.of(to).subtract(start());
    }

    Vector2D inward() {
      return Footprint.left(span().normalize());
    }

    Side reversed() {
      return new Side(beam, to, from);
    }
  }

  /** The depth of a share, in m, at the start of its side and at its end. */
  private record Bound(double atStart, double atEnd) {
    double at(double share) {
      return atStart + share * (atEnd - atStart);
    }
  }

  private final List<Member> beams;
  private final Map<Side, List<Side>> panels = new HashMap<>();

  /** Ties, and members that are points in plan, carry no floor. */
  public FloorPanels(List<Member> members) {
    beams = members.stream().filter(member -> !member.isTie() && !member.isColumn()).toList();
    Map<String, List<Side>> leaving = new LinkedHashMap<>();
    for (Member beam : beams) {
      for (Side side : sides(beam)) {
        leaving.computeIfAbsent(side.from.name(), name -> new ArrayList<>()).add(side);
      }
    }
    leaving
        .values()
        .forEach(
            sides -> sides.sort(Comparator.comparingDouble(side -> Footprint.angle(side.span()))));
    Set<Side> walked = new HashSet<>();
    for (Side first : leaving.values().stream().flatMap(List::stream).toList()) {
      List<Side> ring = new ArrayList<>();
      for (Side side = first; walked.add(side); ) {
        ring.add(side);
        List<Side> around = requireNonNull(leaving.get(side.to.name()));
        side = around.get((around.indexOf(side.reversed()) + around.size() - 1) % around.size());
      }
      if (!ring.isEmpty() && isPanel(ring)) {
        ring.forEach(side -> panels.put(side, ring));
      }
    }
    if (panels.isEmpty()) {
      throw new InputException(
          "these beams close no panel, so they carry no floor; select all beams around it, as in 'on beams(storey = 2)'");
    }
  }

  private static List<Side> sides(Member beam) {
    return List.of(
        new Side(beam, beam.start(), beam.end()), new Side(beam, beam.end(), beam.start()));
  }

  /** False for the outline of a floor, which runs once round the other way. */
  private static boolean isPanel(List<Side> ring) {
    double turned = 0;
    Node notch = null;
    for (int i = 0; i < ring.size(); i++) {
      Side side = ring.get(i);
      Side next = ring.get((i + 1) % ring.size());
      double turn =
          next.equals(side.reversed())
              ? -Math.PI
              : Math.atan2(
                  Footprint.cross(side.span(), next.span()), side.span().dotProduct(next.span()));
      turned += turn;
      notch = turn < -STRAIGHT ? side.to : notch;
    }
    long rounds = Math.round(turned / (2 * Math.PI));
    if (Math.abs(rounds) != 1) {
      throw new InputException(
          "beams cross or overlap in plan near "
              + ring.get(0).beam.name()
              + "; join them at a node, or leave the bracing out of the selection");
    }
    if (rounds == 1 && notch != null) {
      throw new InputException(
          "the panel at node "
              + notch.name()
              + " has a corner that points inwards; add a beam there, or load its beams with uniform(…)");
    }
    return rounds == 1;
  }

  /** The names of the beams that border no panel. */
  public List<String> idle() {
    return beams.stream()
        .filter(beam -> sides(beam).stream().noneMatch(panels::containsKey))
        .map(Member::name)
        .toList();
  }

  /** What a pressure on the panels beside a beam puts on it. */
  public List<Load> shares(Load.OnFloor load, IncreasedBays bays) {
    List<Load> shares = new ArrayList<>();
    for (Side side : sides(load.on())) {
      List<Side> panel = panels.get(side);
      if (panel != null) {
        Expr perDepth =
            bays.increased(load.pressure(), panel.stream().map(Side::from).toList())
                .times(spread(side, panel));
        addShare(side, bounds(side, panel, load.span()), perDepth, shares);
      }
    }
    return shares;
  }

  /** From a load per length in plan, at the mean, to one per length of the beam. */
  private static Expr spread(Side side, List<Side> panel) {
    Expr area = Expr.ZERO;
    for (Side other : panel) {
      area = area.plus(other.from.from(side.from).cross(other.to.from(side.from)).y());
    }
    Expr ratio = area.times(side.span().getNorm() / area.atMean()).over(side.beam.length());
    return ratio.isConstant() ? Expr.constant(Footprint.snapped(ratio.atMean())) : ratio;
  }

  private static List<Bound> bounds(Side side, List<Side> panel, @Nullable Freedom span) {
    Vector2D strip = span == Freedom.X ? new Vector2D(1, 0) : new Vector2D(0, 1);
    double facing = strip.dotProduct(side.inward());
    List<Bound> bounds = new ArrayList<>();
    for (Side other : panel) {
      // The distance to the other side, over the depth of the share that ends there.
      double closing =
          span == null
              ? 1 - side.inward().dotProduct(other.inward())
              : -2 * strip.dotProduct(other.inward()) / facing;
      if (closing > STRAIGHT * STRAIGHT
          && (span == null || Math.abs(facing) > STRAIGHT * STRAIGHT)) {
        double atStart = side.start().subtract(other.start()).dotProduct(other.inward());
        bounds.add(
            new Bound(
                atStart / closing, (atStart + side.span().dotProduct(other.inward())) / closing));
      }
    }
    return bounds;
  }

  /** Follows the lowest bound from the side's start to its end. */
  private static void addShare(Side side, List<Bound> bounds, Expr perDepth, List<Load> shares) {
    for (double from = 0; from < 1 && !bounds.isEmpty(); ) {
      double ahead = from + 1e-7;
      Bound lowest = Collections.min(bounds, Comparator.comparingDouble(bound -> bound.at(ahead)));
      double to = 1;
      for (Bound other : bounds) {
        double gain = (lowest.atEnd - lowest.atStart) - (other.atEnd - other.atStart);
        double meeting = Footprint.snapped((other.atStart - lowest.atStart) / gain);
        to = gain > 1e-9 && meeting > from && meeting < 1 - 1e-7 ? Math.min(to, meeting) : to;
      }
      boolean forward = side.from.equals(side.beam.start());
      Expr first = intensity(perDepth, lowest.at(from));
      Expr last =
          Footprint.snapped(lowest.at(from) - lowest.at(to)) == 0
              ? first
              : intensity(perDepth, lowest.at(to));
      shares.add(
          new Load.Distributed(
              side.beam,
              Load.Direction.DOWN,
              Expr.constant(forward ? from : Footprint.snapped(1 - to)),
              Expr.constant(forward ? to : Footprint.snapped(1 - from)),
              forward ? first : last,
              forward ? last : first));
      from = to;
    }
  }

  private static Expr intensity(Expr perDepth, double depth) {
    double micrometres = Math.rint(depth * 1e6);
    return micrometres <= 0 ? Expr.ZERO : perDepth.times(micrometres / 1e6);
  }
}
