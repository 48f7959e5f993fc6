package org.betaframe.study.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Finds the places where a frame looks joined and is not, with each variable at its mean. */
public final class Joints {
  /** Points closer than this, in m, are one place on any drawing. */
  private static final double TOUCHING = 1e-3;

  /** A node at the place of an earlier one, or on the span of a member that does not end at it. */
  public record Gap(Node node, MemberOrNode other) {}

  private Joints() {}

  public static List<Gap> gaps(List<Node> nodes, List<Member> members) {
    List<Node> sorted = nodes.stream().sorted(Comparator.comparingDouble(Joints::x)).toList();
    double[] xs = sorted.stream().mapToDouble(Joints::x).toArray();
    Map<String, Integer> order = new HashMap<>();
    nodes.forEach(node -> order.put(node.name(), order.size()));
    Set<List<String>> linked =
        members.stream()
            .flatMap(
                member ->
                    Stream.of(
                        List.of(member.start().name(), member.end().name()),
                        List.of(member.end().name(), member.start().name())))
            .collect(Collectors.toSet());
    List<Gap> gaps = new ArrayList<>();
    for (Node node : nodes) {
      between(sorted, xs, x(node), x(node)).stream()
          .filter(
              other ->
                  distance(node, other) < TOUCHING
                      && order.getOrDefault(other.name(), 0) < order.getOrDefault(node.name(), 0)
                      && !linked.contains(List.of(node.name(), other.name())))
          .findFirst()
          .ifPresent(other -> gaps.add(new Gap(node, other)));
    }
    for (Member member : members) {
      between(
              sorted,
              xs,
              Math.min(x(member.start()), x(member.end())),
              Math.max(x(member.start()), x(member.end())))
          .stream()
          .filter(node -> liesOn(node, member))
          .forEach(node -> gaps.add(new Gap(node, member)));
    }
    return gaps;
  }

  private static List<Node> between(List<Node> sorted, double[] xs, double from, double to) {
    return sorted.subList(place(xs, from - TOUCHING), place(xs, to + TOUCHING));
  }

  private static int place(double[] xs, double x) {
    int found = Arrays.binarySearch(xs, x);
    return found < 0 ? -found - 1 : found;
  }

  private static boolean liesOn(Node node, Member member) {
    Vector3D span = point(member.end()).subtract(point(member.start()));
    Vector3D offset = point(node).subtract(point(member.start()));
    double length = span.getNorm();
    double along = offset.dotProduct(span) / length;
    return along >= TOUCHING
        && along <= length - TOUCHING
        && offset.crossProduct(span).getNorm() / length < TOUCHING;
  }

  private static double distance(Node a, Node b) {
    return point(a).distanceInf(point(b));
  }

  private static Vector3D point(Node node) {
    return new Vector3D(x(node), node.y().atMean(), node.z().atMean());
  }

  private static double x(Node node) {
    return node.x().atMean();
  }
}
