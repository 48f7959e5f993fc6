package org.betaframe.study.building;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.Place;
import org.betaframe.study.structure.Structure;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.ShownUnits;
import org.betaframe.study.unit.Unit;

/**
 * Finds the plans and elevations of a frame from its geometry at the mean, so it needs no grid.
 * Removed members count, so that all scenarios have the same cuts.
 */
public final class Cutaways {
  /** In metres. A node this near to a plane lies in it. */
  private static final double NEAR = 0.01;

  /** The sine of an angle that counts as none. */
  private static final double PARALLEL = 1e-3;

  private final List<Member> members;
  private final Unit unit;

  /** The vertical plane through a node, along a horizontal unit vector. */
  private record Wall(Node through, double x, double z) {
    static Wall along(Member member) {
      double run = planLength(member);
      double x = (member.end().x().atMean() - member.start().x().atMean()) / run;
      double z = (member.end().z().atMean() - member.start().z().atMean()) / run;
      if (Math.abs(x) < PARALLEL) {
        return new Wall(member.start(), 0, 1);
      }
      return Math.abs(z) < PARALLEL
          ? new Wall(member.start(), 1, 0)
          : new Wall(member.start(), Math.abs(x), z * Math.signum(x));
    }

    double offset(Node node) {
      return x * (node.z().atMean() - through.z().atMean())
          - z * (node.x().atMean() - through.x().atMean());
    }

    double run(Node node) {
      return x * node.x().atMean() + z * node.z().atMean();
    }

    boolean holds(Member member) {
      return Math.abs(offset(member.start())) <= NEAR && Math.abs(offset(member.end())) <= NEAR;
    }

    /** Those along x come first, then those along z, then the skew ones. */
    int rank() {
      return z == 0 ? 0 : x == 0 ? 1 : 2;
    }

    double coordinate() {
      return (z == 0 ? through.z() : through.x()).atMean();
    }
  }

  private Cutaways(Structure structure, ShownUnits units) {
    members = Stream.concat(structure.members().stream(), structure.removed().stream()).toList();
    unit = units.of(Dimension.LENGTH);
  }

  /**
   * The whole frame first. A space frame then has its plans from the ground up, and its elevations.
   */
  public static List<Cutaway> of(Structure structure, ShownUnits units) {
    Cutaways cuts = new Cutaways(structure, units);
    if (!structure.spatial() || cuts.members.isEmpty()) {
      return List.of(Cutaway.of("plane", "", Cutaway.Kind.ELEVATION, 1, 0, cuts.members));
    }
    List<Cutaway> found = new ArrayList<>();
    found.add(Cutaway.of("whole", "whole frame", Cutaway.Kind.WHOLE, 1, 0, cuts.members));
    found.addAll(cuts.plans());
    found.addAll(cuts.elevations());
    return found;
  }

  /**
   * A plan for each height at which some of these columns stand, with the beams that they carry.
   */
  public static List<Cutaway> ofLosses(Structure structure, ShownUnits units, Set<String> lost) {
    Cutaways cuts = new Cutaways(structure, units);
    List<Member> columns = cuts.members.stream().filter(Member::isColumn).toList();
    List<Cutaway> found = new ArrayList<>();
    for (double foot :
        heights(
            columns.stream().filter(column -> lost.contains(column.name())).map(Cutaways::lower))) {
      List<Member> storey =
          new ArrayList<>(columns.stream().filter(column -> isAt(lower(column), foot)).toList());
      heights(storey.stream().map(Cutaways::upper)).forEach(top -> storey.addAll(cuts.floor(top)));
      found.add(
          Cutaway.of(
              found.isEmpty() ? "losses" : "losses=" + cuts.figure(foot),
              "lost columns at " + cuts.place("y", foot),
              Cutaway.Kind.LOSSES,
              1,
              0,
              storey));
    }
    return found;
  }

  private List<Cutaway> plans() {
    List<Cutaway> plans = new ArrayList<>();
    Set<Member> inFloors = Collections.newSetFromMap(new IdentityHashMap<>());
    for (double height : heights(members.stream().map(Cutaways::lower))) {
      List<Member> floor = floor(height);
      boolean ground = plans.isEmpty();
      if (ground || spansBothWays(floor)) {
        inFloors.addAll(floor);
        plans.add(plan(height, floor, ground));
      }
    }
    roof(inFloors).ifPresent(plans::add);
    return plans;
  }

  /** With the columns below it, or on the ground with those above. */
  private Cutaway plan(double height, List<Member> floor, boolean ground) {
    Set<String> parts = new HashSet<>();
    floor.forEach(member -> parts.add(member.name()));
    members.stream()
        .filter(member -> member.isColumn() && isAt(ground ? lower(member) : upper(member), height))
        .forEach(column -> parts.add(column.name()));
    List<Node> nodes = nodes(members).filter(node -> isAt(node, height)).toList();
    nodes.forEach(node -> parts.add(node.name()));
    Optional<Integer> level = gridPlace(nodes.stream()).map(Place::level);
    return new Cutaway(
        level.map(number -> "level=" + number).orElse("y=" + figure(height)),
        "plan "
            + level.map(number -> "of level " + number + ", ").orElse("at ")
            + place("y", height),
        Cutaway.Kind.PLAN,
        1,
        0,
        parts);
  }

  private List<Member> floor(double height) {
    return members.stream()
        .filter(
            member ->
                isAt(member.start(), height) && isAt(member.end(), height) && !member.isColumn())
        .toList();
  }

  private static boolean spansBothWays(List<Member> floor) {
    List<Wall> walls = floor.stream().map(Wall::along).toList();
    return walls.stream()
        .anyMatch(wall -> Math.abs(wall.x * walls.get(0).z - wall.z * walls.get(0).x) > PARALLEL);
  }

  /** The members with no node above either end, if some of them lie in no floor. */
  private Optional<Cutaway> roof(Set<Member> inFloors) {
    Map<List<Long>, Double> tops = new HashMap<>();
    nodes(members).forEach(node -> tops.merge(spot(node), node.y().atMean(), Math::max));
    List<Member> open =
        members.stream()
            .filter(
                member ->
                    !member.isColumn()
                        && nodes(List.of(member))
                            .allMatch(
                                node -> isAt(node, Objects.requireNonNull(tops.get(spot(node))))))
            .toList();
    Set<String> pitched =
        nodes(open.stream().filter(member -> !inFloors.contains(member)).toList())
            .map(Node::name)
            .collect(Collectors.toSet());
    return pitched.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Cutaway.of(
                "roof",
                "plan of the roof",
                Cutaway.Kind.PLAN,
                1,
                0,
                open.stream()
                    .filter(
                        member ->
                            nodes(List.of(member)).map(Node::name).allMatch(pitched::contains))
                    .toList()));
  }

  private static List<Long> spot(Node node) {
    return List.of(Math.round(node.x().atMean() / NEAR), Math.round(node.z().atMean() / NEAR));
  }

  private List<Cutaway> elevations() {
    List<Wall> walls = new ArrayList<>();
    // The longest member gives the direction of its plane best.
    members.stream()
        .filter(member -> !member.isColumn())
        .sorted(Comparator.comparingDouble(Cutaways::planLength).reversed())
        .forEachOrdered(
            member -> {
              if (walls.stream().noneMatch(wall -> wall.holds(member))) {
                walls.add(Wall.along(member));
              }
            });
    walls.sort(Comparator.comparingInt(Wall::rank).thenComparingDouble(Wall::coordinate));
    Map<String, Cutaway> named = new LinkedHashMap<>();
    walls.forEach(wall -> elevation(wall).ifPresent(cut -> named.putIfAbsent(cut.name(), cut)));
    return List.copyOf(named.values());
  }

  /** It needs a column. A skew one needs two, or each brace of a roof would have its own. */
  private Optional<Cutaway> elevation(Wall wall) {
    List<Member> held = members.stream().filter(wall::holds).toList();
    List<Node> feet =
        held.stream()
            .filter(Member::isColumn)
            .map(Cutaways::lower)
            .sorted(
                Comparator.comparingDouble((Node node) -> Math.rint(wall.run(node) / NEAR))
                    .thenComparingDouble(node -> node.y().atMean()))
            .toList();
    if (feet.isEmpty()) {
      return Optional.empty();
    }
    if (wall.rank() == 2) {
      Node first = feet.get(0);
      double end = wall.run(feet.get(feet.size() - 1));
      Node last =
          feet.stream().filter(node -> end - wall.run(node) <= NEAR).findFirst().orElseThrow();
      return end - wall.run(first) <= NEAR
          ? Optional.empty()
          : Optional.of(
              Cutaway.of(
                  first.name() + "-" + last.name(),
                  "elevation from " + first.name() + " to " + last.name(),
                  Cutaway.Kind.ELEVATION,
                  wall.x,
                  wall.z,
                  held));
    }
    String axis = wall.rank() == 0 ? "z" : "x";
    Optional<String> onGrid =
        gridPlace(nodes(held))
            .map(place -> wall.rank() == 0 ? "row=" + place.row() : "line=" + place.line());
    return Optional.of(
        Cutaway.of(
            onGrid.orElse(axis + "=" + figure(wall.coordinate())),
            "elevation "
                + onGrid.map(name -> "of " + name.replace('=', ' ') + ", ").orElse("at ")
                + place(axis, wall.coordinate()),
            Cutaway.Kind.ELEVATION,
            wall.x,
            wall.z,
            held));
  }

  private static Optional<Place> gridPlace(Stream<Node> nodes) {
    return nodes.map(Node::place).filter(Objects::nonNull).findFirst();
  }

  private String place(String axis, double metres) {
    return axis + " = " + figure(metres) + " " + unit.symbol();
  }

  private String figure(double metres) {
    return BigDecimal.valueOf(unit.count(metres))
        .setScale(3, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** From the lowest up. */
  private static List<Double> heights(Stream<Node> nodes) {
    List<Double> heights = new ArrayList<>();
    nodes
        .mapToDouble(node -> node.y().atMean())
        .sorted()
        .forEachOrdered(
            height -> {
              if (heights.isEmpty() || height - heights.get(heights.size() - 1) > NEAR) {
                heights.add(height);
              }
            });
    return heights;
  }

  private static Stream<Node> nodes(List<Member> members) {
    return members.stream().flatMap(member -> Stream.of(member.start(), member.end()));
  }

  private static boolean isAt(Node node, double height) {
    return Math.abs(node.y().atMean() - height) <= NEAR;
  }

  private static Node lower(Member member) {
    return member.start().y().atMean() <= member.end().y().atMean() ? member.start() : member.end();
  }

  private static Node upper(Member member) {
    return member.start().y().atMean() <= member.end().y().atMean() ? member.end() : member.start();
  }

  private static double planLength(Member member) {
    return Math.hypot(
        member.end().x().atMean() - member.start().x().atMean(),
        member.end().z().atMean() - member.start().z().atMean());
  }
}
