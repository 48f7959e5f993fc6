package org.betaframe.study.building;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.structure.Load;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.SpaceVector;

/**
 * A vertical face of a building: the convex area that some nodes span. Each floor takes the
 * pressure up to halfway to the next, and each of its nodes that up to halfway to its neighbours.
 * The areas are those at the mean.
 */
public final class Facade {
  /** The share of its width by which a node may stand off the face. */
  private static final double OFF = 0.02;

  private final Map<String, Double> areas = new HashMap<>();
  private final SpaceVector inward;

  /** The building's other nodes tell its inside. */
  public Facade(List<Node> nodes, List<Node> building) {
    List<Vector2D> plan = nodes.stream().map(Footprint::of).toList();
    Vector2D origin = farthest(plan, plan.get(0));
    Vector2D span = farthest(plan, origin).subtract(origin);
    List<List<Node>> levels = Footprint.levels(nodes);
    if (span.getNorm() < Footprint.NEAR || levels.size() < 2) {
      throw new InputException(
          "these nodes span no area; select a whole face with its nodes at the ground, as in 'on nodes(line = 1)'");
    }
    Vector2D along = span.normalize();
    Vector2D normal = Footprint.left(along);
    ToDoubleFunction<Node> depth = node -> Footprint.of(node).subtract(origin).dotProduct(normal);
    ToDoubleFunction<Node> run = node -> Footprint.of(node).subtract(origin).dotProduct(along);
    for (Node node : nodes) {
      if (Math.abs(depth.applyAsDouble(node)) > OFF * span.getNorm()) {
        throw new InputException(
            "a face is one vertical plane, but these nodes, such as "
                + node.name()
                + ", are not; load each face with a statement of its own");
      }
    }
    double inside = building.stream().mapToDouble(depth).average().orElseThrow();
    if (Math.abs(inside) < Footprint.NEAR) {
      throw new InputException(
          "the building lies as much on one side of these nodes as on the other, so they are no face of it");
    }
    inward =
        new SpaceVector(
            cosine(Math.signum(inside) * normal.getX()),
            Expr.ZERO,
            cosine(Math.signum(inside) * normal.getY()));
    List<Vector2D> outline =
        Footprint.hull(
            nodes.stream()
                .map(node -> new Vector2D(run.applyAsDouble(node), node.y().atMean()))
                .toList());
    for (int i = 0; i < levels.size(); i++) {
      List<Vector2D> band = cell(outline, levels, i, node -> node.y().atMean(), new Vector2D(0, 1));
      List<List<Node>> posts = Footprint.groups(levels.get(i), run);
      for (int j = 0; j < posts.size(); j++) {
        double area =
            Footprint.area(cell(band, posts, j, run, new Vector2D(1, 0))) / posts.get(j).size();
        posts.get(j).forEach(node -> areas.put(node.name(), Footprint.snapped(area)));
      }
    }
  }

  private static Expr cosine(double value) {
    return Expr.constant(Math.abs(value) < 1e-15 ? 0 : value);
  }

  private static Vector2D farthest(List<Vector2D> points, Vector2D from) {
    return Collections.max(points, Comparator.comparingDouble(from::distance));
  }

  /** The part of a polygon that is nearer to one group than to the next ones. */
  private static List<Vector2D> cell(
      List<Vector2D> polygon,
      List<List<Node>> groups,
      int own,
      ToDoubleFunction<Node> measure,
      Vector2D axis) {
    List<Vector2D> cell = polygon;
    for (int way : new int[] {-1, 1}) {
      if (own + way >= 0 && own + way < groups.size()) {
        double halfway =
            (measure.applyAsDouble(groups.get(own).get(0))
                    + measure.applyAsDouble(groups.get(own + way).get(0)))
                / 2;
        cell = clipped(cell, point -> way * (halfway - point.dotProduct(axis)));
      }
    }
    return cell;
  }

  /** The part in which a linear function is positive. */
  private static List<Vector2D> clipped(List<Vector2D> polygon, ToDoubleFunction<Vector2D> inside) {
    List<Vector2D> kept = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Vector2D from = polygon.get(i);
      Vector2D to = polygon.get((i + 1) % polygon.size());
      double here = inside.applyAsDouble(from);
      double next = inside.applyAsDouble(to);
      if (here >= 0) {
        kept.add(from);
      }
      if (here * next < 0) {
        kept.add(from.add(here / (here - next), to.subtract(from)));
      }
    }
    return kept;
  }

  /** What a pressure, positive inwards, puts on one of its nodes. */
  public Load force(Load.OnFace load) {
    return new Load.Nodal(
        load.on(),
        inward
            .times(Expr.constant(areas.getOrDefault(load.on().name(), 0.0)))
            .times(load.pressure()),
        SpaceVector.ZERO);
  }
}
