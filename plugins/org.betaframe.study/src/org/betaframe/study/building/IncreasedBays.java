package org.betaframe.study.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.structure.Load;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.SpaceVector;

/**
 * Where the sudden loss of columns increases the gravity loads: in the bays next to each, on all
 * floors above it (UFC 4-023-03).
 *
 * <p>From the head of a lost column, an arm follows each line of beams as far as the next column or
 * support. A bay is the parallelogram between two neighbouring arms. What stands on the other
 * columns is not increased.
 */
public final class IncreasedBays {
  /** The cosine of the largest bend in a line of beams. */
  private static final double IN_LINE = Math.cos(Math.toRadians(15));

  /** The share of an arm by which an irregular bay may reach past its parallelogram. */
  private static final double SLACK = 0.05;

  /**
   * The surroundings of one lost column.
   *
   * @param arms in order round it
   * @param standing the places of the other columns of its storey
   */
  private record Zone(SuddenLoss loss, List<Vector2D> arms, List<Vector2D> standing) {
    boolean covers(Vector2D point, double height) {
      Node head = Footprint.head(loss.column());
      Vector2D offset = point.subtract(Footprint.of(head));
      if (height < 0.75 * head.y().atMean() + 0.25 * Footprint.foot(loss.column()).y().atMean()
          || standing.stream().anyMatch(column -> column.distance(point) < Footprint.NEAR)) {
        return false;
      }
      return offset.getNorm() < Footprint.NEAR
          || IntStream.range(0, arms.size())
              .anyMatch(i -> isBetween(offset, arms.get(i), arms.get((i + 1) % arms.size())));
    }

    private static boolean isBetween(Vector2D offset, Vector2D arm, Vector2D next) {
      double area = Footprint.cross(arm, next);
      return Footprint.distance(offset, Vector2D.ZERO, arm) < SLACK * arm.getNorm()
          || (area > 0
              && arm.normalize().dotProduct(next.normalize()) > -IN_LINE
              && DoubleStream.of(
                      Footprint.cross(offset, next) / area, Footprint.cross(arm, offset) / area)
                  .allMatch(share -> Math.abs(share - 0.5) <= 0.5 + SLACK));
    }
  }

  private final List<Zone> zones = new ArrayList<>();

  /** The members are those that stand, and the supported nodes are given by name. */
  public IncreasedBays(List<SuddenLoss> losses, List<Member> members, Set<String> supported) {
    if (losses.isEmpty()) {
      return;
    }
    List<Member> columns = members.stream().filter(Member::isColumn).toList();
    Set<String> carried = new HashSet<>(supported);
    columns.forEach(column -> carried.add(Footprint.head(column).name()));
    Map<String, List<Node>> neighbours = new HashMap<>();
    for (Member beam : members) {
      if (!beam.isColumn() && !beam.isTie()) {
        neighbours.computeIfAbsent(beam.start().name(), name -> new ArrayList<>()).add(beam.end());
        neighbours.computeIfAbsent(beam.end().name(), name -> new ArrayList<>()).add(beam.start());
      }
    }
    for (SuddenLoss loss : losses) {
      Node head = Footprint.head(loss.column());
      double middle = (head.y().atMean() + Footprint.foot(loss.column()).y().atMean()) / 2;
      List<Node> first = neighbours.getOrDefault(head.name(), List.of());
      // Where there are beams, what else leaves the head is bracing.
      List<Node> level =
          first.stream()
              .filter(
                  next ->
                      Math.abs(next.y().atMean() - head.y().atMean())
                          < Footprint.of(next).distance(Footprint.of(head)) / 5)
              .toList();
      List<Vector2D> arms =
          Stream.concat(
                  level.stream(),
                  first.stream()
                      .filter(
                          next ->
                              !level.contains(next)
                                  && level.stream()
                                      .noneMatch(
                                          other ->
                                              towards(head, other).dotProduct(towards(head, next))
                                                  > IN_LINE)))
              .map(next -> arm(head, next, neighbours, carried))
              .sorted(Comparator.comparingDouble(Footprint::angle))
              .toList();
      zones.add(
          new Zone(
              loss,
              arms,
              columns.stream()
                  .filter(
                      column ->
                          Footprint.foot(column).y().atMean() <= middle
                              && middle < Footprint.head(column).y().atMean())
                  .map(column -> Footprint.of(Footprint.head(column)))
                  .toList()));
    }
    zones.sort(Comparator.comparingDouble(zone -> -zone.loss.factor().atMean()));
  }

  private static Vector2D towards(Node from, Node to) {
    Vector2D span = Footprint.of(to).subtract(Footprint.of(from));
    return span.getNorm() == 0 ? span : span.normalize();
  }

  private static Vector2D arm(
      Node head, Node first, Map<String, List<Node>> neighbours, Set<String> carried) {
    Vector2D way = towards(head, first);
    Node end = first;
    while (!carried.contains(end.name())) {
      Node here = end;
      Optional<Node> next =
          neighbours.getOrDefault(here.name(), List.of()).stream()
              .filter(other -> towards(here, other).dotProduct(way) > IN_LINE)
              .min(
                  Comparator.comparingDouble(
                      other -> Math.abs(other.y().atMean() - here.y().atMean())));
      if (next.isEmpty()) {
        break;
      }
      end = next.get();
    }
    return Footprint.of(end).subtract(Footprint.of(head));
  }

  /**
   * A weight whose middle is that of some nodes. Where zones overlap, the largest factor counts.
   */
  Expr increased(Expr weight, List<Node> around) {
    if (zones.isEmpty()) {
      return weight;
    }
    Vector2D middle =
        around.stream()
            .map(Footprint::of)
            .reduce(Vector2D.ZERO, Vector2D::add)
            .scalarMultiply(1.0 / around.size());
    double height = around.stream().mapToDouble(node -> node.y().atMean()).average().orElseThrow();
    return zones.stream()
        .filter(zone -> zone.covers(middle, height))
        .findFirst()
        .map(zone -> weight.times(zone.loss.factor()))
        .orElse(weight);
  }

  /** The load with its vertical part increased, if it lies in such a bay or on its edge. */
  public Load increased(Load load) {
    if (zones.isEmpty()) {
      return load;
    }
    List<Node> around =
        load.on() instanceof Member member
            ? List.of(member.start(), member.end())
            : List.of((Node) load.on());
    if (load instanceof Load.Distributed spread && isGravity(spread.direction(), spread.on())) {
      Expr start = increased(spread.startIntensity(), around);
      return new Load.Distributed(
          spread.on(),
          spread.direction(),
          spread.from(),
          spread.to(),
          start,
          spread.startIntensity().equals(spread.endIntensity())
              ? start
              : increased(spread.endIntensity(), around));
    }
    if (load instanceof Load.Point point && isGravity(point.direction(), point.on())) {
      return new Load.Point(
          point.on(), point.direction(), point.at(), increased(point.force(), around));
    }
    if (load instanceof Load.Nodal nodal) {
      return new Load.Nodal(
          nodal.on(),
          new SpaceVector(nodal.x(), increased(nodal.y(), around), nodal.force().z()),
          nodal.couple());
    }
    return load;
  }

  /** Down, or across a level beam or along a plumb column, which comes to the same. */
  private static boolean isGravity(Load.Direction direction, Member member) {
    return Math.abs(member.axes().of(direction).y().atMean()) > 1 - 1e-6;
  }
}
