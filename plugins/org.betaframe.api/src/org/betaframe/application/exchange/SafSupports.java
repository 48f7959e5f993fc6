package org.betaframe.application.exchange;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The point supports of a model. */
final class SafSupports {
  /** In the study's order: the translations, then the rotations. */
  private static final List<String> FREEDOMS = List.of("x", "y", "z", "rx", "ry", "rz");

  private static final List<String> SPRINGS = List.of("kx", "ky", "kz", "krx", "kry", "kr");
  private static final double HELD = Double.POSITIVE_INFINITY;

  private final SafModel model;
  private final Draft draft;

  /** By node, the stiffness in each freedom. Supports that share a node add up. */
  private final Map<String, double[]> stiffness = new LinkedHashMap<>();

  /** By the name of a support, its node; empty if it is left out. */
  private final Map<String, Optional<String>> nodes = new HashMap<>();

  SafSupports(SafModel model, SafMembers members) {
    this.model = model;
    draft = model.draft;
    for (SheetRow row : model.rows("StructuralPointSupport")) {
      String node = isWithinMember(row) ? members.prop(row) : members.node(row, "Node");
      nodes.put(row.text("Name"), Optional.ofNullable(node));
      if (node != null) {
        add(
            row,
            node,
            isWithinMember(row) && row.word("Coordinate system").equals("local")
                ? requireNonNull(members.chain(row, "Member"))
                : null);
      }
    }
    Map<String, List<String>> alike = new LinkedHashMap<>();
    stiffness.forEach(
        (node, values) ->
            types(values)
                .forEach(
                    type -> alike.computeIfAbsent(type, unused -> new ArrayList<>()).add(node)));
    alike.forEach(
        (type, selected) ->
            draft.add(Draft.Part.SUPPORTS, Draft.on("support " + type + " on", selected)));
    if (members.isFlat()
        && !stiffness.isEmpty()
        && stiffness.values().stream().allMatch(values -> values[3] == 0)) {
      draft.add(Draft.Part.SUPPORTS, "support hold(z) on nodes");
      draft.remark(
          "Model",
          1,
          "",
          "the frame lies in one plane and no support keeps it upright, so all its nodes are held along z");
    }
  }

  static boolean isWithinMember(SheetRow row) {
    return row.choice("Boundary condition", "In node", "On beam").equals("onbeam");
  }

  /** The chain is the member in whose axes the support is given, if it is. */
  private void add(SheetRow row, String node, @Nullable Chain chain) {
    double[] values = stiffness.computeIfAbsent(node, unused -> new double[FREEDOMS.size()]);
    List<Vector3D> axes =
        chain == null
            ? Stream.of("x", "y", "z").map(SafModel::axis).map(model::ours).toList()
            : chain.links().stream()
                .filter(link -> link.start().equals(node) || link.end().equals(node))
                .findFirst()
                .orElseThrow()
                .local();
    List<Integer> free = new ArrayList<>(List.of(0, 1, 2));
    for (int i = 0; i < 3; i++) {
      double[] parts = axes.get(i).toArray();
      Integer nearest =
          Collections.max(free, Comparator.comparingDouble(axis -> Math.abs(parts[axis])));
      free.remove(nearest);
      if (Math.abs(parts[nearest]) < 1 - 1e-9) {
        draft.remark(row, "its skew axes are replaced by the nearest global ones");
      }
      char letter = "xyz".charAt(i);
      values[nearest] += stiffness(row, "u" + letter, "Stiffness " + letter, Measure.SPRING);
      values[3 + nearest] +=
          stiffness(row, "fi" + letter, "Stiffness fi" + letter, Measure.ROTATION_SPRING);
    }
  }

  private double stiffness(SheetRow row, String freedom, String column, Measure measure) {
    row.required(freedom);
    String kind =
        row.choice(
            freedom,
            "Rigid",
            "Free",
            "Flexible",
            "Compression only",
            "Tension only",
            "Flexible compression only",
            "Flexible tension only",
            "Non linear");
    if (kind.endsWith("only") || kind.equals("nonlinear")) {
      draft.remark(row, "it acts both ways and is linear, although the model's does not");
    }
    return kind.equals("free")
        ? 0
        : kind.startsWith("flexible") || kind.equals("nonlinear")
            ? row.value(column, measure)
            : HELD;
  }

  private List<String> types(double[] values) {
    String held =
        IntStream.range(0, values.length)
            .filter(i -> values[i] == HELD)
            .mapToObj(FREEDOMS::get)
            .collect(Collectors.joining(", "));
    String springs =
        IntStream.range(0, values.length)
            .filter(i -> values[i] != 0 && values[i] < HELD)
            .mapToObj(
                i ->
                    SPRINGS.get(i)
                        + " = "
                        + draft.write(values[i], i < 3 ? Measure.SPRING : Measure.ROTATION_SPRING))
            .collect(Collectors.joining(", "));
    List<String> types = new ArrayList<>();
    if (!held.isEmpty()) {
      types.add(
          held.equals("x, y, z")
              ? "pinned"
              : held.equals(String.join(", ", FREEDOMS)) ? "fixed" : "hold(" + held + ")");
    }
    if (!springs.isEmpty()) {
      types.add("spring(" + springs + ")");
    }
    return types;
  }

  /**
   * The node of the support that a row moves in one of the study's six freedoms. Null, with a
   * remark, if it cannot be moved so.
   */
  @Nullable String moved(SheetRow row, int freedom) {
    String node =
        row.reference(row.required("Point support"), nodes, "support")
            .filter(name -> requireNonNull(stiffness.get(name))[freedom] != 0)
            .orElse(null);
    if (node == null) {
      draft.remark(
          row, "it is left out, since its support is left out or is free in that direction");
    }
    return node;
  }

  void writeResults() {
    if (!stiffness.isEmpty()) {
      draft.add(
          Draft.Part.RESULTS, Draft.wrapped("let supported = [", stiffness.keySet(), ", ", "]"));
      draft.add(
          Draft.Part.RESULTS,
          "output weight = sum(over(supported, reaction_y(it))) as "
              + (draft.imperial ? "kip" : "kN"));
    }
    draft.add(
        Draft.Part.RESULTS,
        "output sag = max(over(nodes, -uy(it))) as " + (draft.imperial ? "in" : "mm"));
    draft.add(Draft.Part.RESULTS, "", "check bending = limit(R - peak_moment(it)) on beams");
  }
}
