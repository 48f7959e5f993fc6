package org.betaframe.study.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.betaframe.study.structure.Member;

/**
 * The columns of a storey that the alternate path method takes away, one at a time (UFC 4-023-03).
 */
public final class KeyColumns {
  /** A column this near to the outline, as a share of that side, stands on it. */
  private static final double ON_THE_SIDE = 0.02;

  private final List<Member> columns;
  private final List<Vector2D> outline;

  private KeyColumns(List<Member> columns) {
    this.columns = columns;
    outline = Footprint.hull(columns.stream().map(KeyColumns::place).toList());
  }

  /**
   * The columns of each storey, from the ground up: a column is one storey above the column that it
   * stands on.
   */
  public static List<List<Member>> storeys(List<Member> members) {
    List<Member> columns =
        members.stream().filter(member -> member.isColumn() && !member.isTie()).toList();
    Map<String, Member> below = new HashMap<>();
    columns.forEach(column -> below.put(Footprint.head(column).name(), column));
    Map<Integer, List<Member>> storeys = new TreeMap<>();
    for (Member column : columns) {
      int storey = 0;
      for (Member each = column; each != null; each = below.get(Footprint.foot(each).name())) {
        storey++;
      }
      storeys.computeIfAbsent(storey, unused -> new ArrayList<>()).add(column);
    }
    return List.copyOf(storeys.values());
  }

  /**
   * A corner column, those nearest to the middle of the long and of the short side, and the inner
   * one nearest to the centre. Of equals, it takes the one that stands farthest from its
   * neighbours.
   */
  public static List<Member> of(List<Member> storey) {
    return new KeyColumns(storey).chosen();
  }

  private List<Member> chosen() {
    List<Member> corners =
        columns.stream()
            .filter(
                column ->
                    outline.stream()
                        .anyMatch(corner -> corner.distance(place(column)) < Footprint.NEAR))
            .toList();
    List<Member> chosen = new ArrayList<>();
    best(corners, column -> 0).ifPresent(chosen::add);
    List<Integer> sides = IntStream.range(0, outline.size()).boxed().toList();
    Vector2D longest =
        sides.stream()
            .map(this::side)
            .max(Comparator.comparingDouble(Vector2D::getNorm))
            .orElseThrow();
    for (boolean lengthwise : new boolean[] {true, false}) {
      List<Integer> alike =
          sides.stream()
              .filter(
                  i ->
                      lengthwise
                          == Math.abs(side(i).dotProduct(longest))
                              > Math.abs(Footprint.cross(side(i), longest)))
              .toList();
      best(
              columns.stream()
                  .filter(
                      column ->
                          !corners.contains(column)
                              && alike.stream().anyMatch(i -> isOn(column, i)))
                  .toList(),
              column ->
                  alike.stream()
                      .filter(i -> isOn(column, i))
                      .mapToDouble(i -> place(column).distance(outline.get(i).add(0.5, side(i))))
                      .min()
                      .orElseThrow())
          .ifPresent(chosen::add);
    }
    Vector2D centre =
        outline.stream().reduce(Vector2D.ZERO, Vector2D::add).scalarMultiply(1.0 / outline.size());
    best(
            columns.stream()
                .filter(
                    column ->
                        !corners.contains(column) && sides.stream().noneMatch(i -> isOn(column, i)))
                .toList(),
            column -> place(column).distance(centre))
        .ifPresent(chosen::add);
    return chosen.stream().distinct().toList();
  }

  private static Vector2D place(Member column) {
    return Footprint.of(Footprint.head(column));
  }

  private Vector2D side(int i) {
    return outline.get((i + 1) % outline.size()).subtract(outline.get(i));
  }

  private boolean isOn(Member column, int i) {
    return Footprint.distance(place(column), outline.get(i), outline.get(i).add(side(i)))
        < ON_THE_SIDE * side(i).getNorm();
  }

  private Optional<Member> best(List<Member> among, ToDoubleFunction<Member> distance) {
    return Footprint.groups(among, distance).stream()
        .findFirst()
        .map(nearest -> Footprint.groups(nearest, column -> -room(column)).get(0).get(0));
  }

  /** The sum of the distances to its three nearest columns. */
  private double room(Member column) {
    return columns.stream()
        .mapToDouble(other -> place(other).distance(place(column)))
        .sorted()
        .limit(4)
        .sum();
  }
}
