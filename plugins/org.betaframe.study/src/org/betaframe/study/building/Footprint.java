package org.betaframe.study.building;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Node;

/** Nodes seen from above, as points (x, z) with each variable at its mean. */
public final class Footprint {
  /** Places closer than this, in m, are one. */
  static final double NEAR = 5e-3;

  private Footprint() {}

  static Vector2D of(Node node) {
    return new Vector2D(node.x().atMean(), node.z().atMean());
  }

  static double cross(Vector2D a, Vector2D b) {
    return a.getX() * b.getY() - a.getY() * b.getX();
  }

  static double angle(Vector2D direction) {
    return Math.atan2(direction.getY() + 0.0, direction.getX());
  }

  /** A quarter turn to the left. */
  static Vector2D left(Vector2D direction) {
    return new Vector2D(-direction.getY(), direction.getX());
  }

  /** The corners of the convex hull, anticlockwise. */
  static List<Vector2D> hull(List<Vector2D> points) {
    Vector2D origin = points.get(0);
    // On a lattice, points that are in line but for round-off sort as they lie.
    List<Vector2D> corners =
        new ArrayList<>(
            new MonotoneChain(false, 1e-9)
                .findHullVertices(
                    points.stream()
                        .map(point -> point.subtract(origin))
                        .map(point -> new Vector2D(snapped(point.getX()), snapped(point.getY())))
                        .distinct()
                        .toList()));
    for (int i = corners.size() - 1; i >= 0 && corners.size() > 2; i--) {
      Vector2D before = corners.get((i + corners.size() - 1) % corners.size());
      if (distance(corners.get(i), before, corners.get((i + 1) % corners.size())) < NEAR) {
        corners.remove(i);
      }
    }
    return corners.stream().map(origin::add).toList();
  }

  /** To a nanometre, so that lengths which differ by round-off give one formula. */
  static double snapped(double length) {
    return Math.rint(length * 1e9) / 1e9 + 0.0;
  }

  /** From a point to the stretch between two others. */
  static double distance(Vector2D point, Vector2D from, Vector2D to) {
    Vector2D span = to.subtract(from);
    double share =
        span.getNormSq() == 0 ? 0 : point.subtract(from).dotProduct(span) / span.getNormSq();
    return point.distance(from.add(Math.max(0, Math.min(1, share)), span));
  }

  /** Positive if the corners run anticlockwise. */
  static double area(List<Vector2D> corners) {
    double twice = 0;
    for (int i = 2; i < corners.size(); i++) {
      twice +=
          cross(
              corners.get(i - 1).subtract(corners.get(0)), corners.get(i).subtract(corners.get(0)));
    }
    return twice / 2;
  }

  /**
   * Sorts items into groups of nearly one measure, from the least. Each keeps the order of the
   * items.
   */
  public static <T> List<List<T>> groups(List<T> items, ToDoubleFunction<T> measure) {
    TreeMap<Double, List<T>> groups = new TreeMap<>();
    items.stream()
        .mapToDouble(measure)
        .sorted()
        .forEach(
            value -> {
              if (groups.isEmpty() || value - groups.lastKey() > NEAR) {
                groups.put(value, new ArrayList<>());
              }
            });
    items.forEach(item -> groups.floorEntry(measure.applyAsDouble(item)).getValue().add(item));
    return List.copyOf(groups.values());
  }

  /** The nodes at each height, from the lowest. */
  public static List<List<Node>> levels(List<Node> nodes) {
    return groups(nodes, node -> node.y().atMean());
  }

  static Node head(Member column) {
    return column.end().y().atMean() > column.start().y().atMean() ? column.end() : column.start();
  }

  static Node foot(Member column) {
    return column.end().y().atMean() > column.start().y().atMean() ? column.start() : column.end();
  }
}
