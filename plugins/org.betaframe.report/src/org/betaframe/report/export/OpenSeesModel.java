package org.betaframe.report.export;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.betaframe.mechanics.model.Freedom;

/** The commands that build a model in OpenSees, and the tags that they have given out. */
final class OpenSeesModel {
  final StringBuilder parts = new StringBuilder();
  final StringBuilder loads = new StringBuilder();

  final boolean spatial;

  private int nodes;
  private int transformations;
  private int elements;
  private int materials;

  OpenSeesModel(boolean spatial) {
    this.spatial = spatial;
    call(parts, "model", "basic", "-ndm", spatial ? 3 : 2, "-ndf", spatial ? 6 : 3);
  }

  /** A JSON string is a Python string too. */
  static String quoted(String text) {
    return new JsonPrimitive(text).toString();
  }

  /** A list among the arguments stands for its items. */
  static void call(StringBuilder code, String command, Object... arguments) {
    code.append("ops.")
        .append(command)
        .append(
            Stream.of(arguments)
                .flatMap(
                    argument ->
                        argument instanceof List<?> items ? items.stream() : Stream.of(argument))
                .map(
                    argument ->
                        argument instanceof String word ? quoted(word) : argument.toString())
                .collect(joining(", ", "(", ")\n")));
  }

  int node(double[] place) {
    call(parts, "node", ++nodes, list(place).subList(0, spatial ? 3 : 2));
    return nodes;
  }

  int element(String type, Object... arguments) {
    return tagged("element", type, ++elements, arguments);
  }

  int material(String type, Object... arguments) {
    return tagged("uniaxialMaterial", type, ++materials, arguments);
  }

  int tagged(String command, String type, int tag, Object... arguments) {
    call(parts, command, Stream.concat(Stream.of(type, tag), Stream.of(arguments)).toArray());
    return tag;
  }

  /** Its number among the freedoms of a node, from 1. */
  int number(Freedom freedom) {
    return spatial ? freedom.axis() + (freedom.isRotation() ? 4 : 1) : freedom.place() + 1;
  }

  /** Those of a node, in the order of OpenSees. */
  List<Freedom> freedoms() {
    return spatial
        ? Stream.concat(Freedom.TRANSLATIONS.stream(), Freedom.ROTATIONS.stream()).toList()
        : Freedom.IN_PLANE;
  }

  static List<Double> list(double[] values) {
    return DoubleStream.of(values).boxed().toList();
  }

  void load(int node, double[] force, double[] moment) {
    call(
        loads,
        "load",
        node,
        freedoms().stream()
            .map(freedom -> (freedom.isRotation() ? moment : force)[freedom.axis()])
            .toList());
  }

  /** The tag of a member's axes. A plane frame needs only one. */
  int transformation(boolean linear, double[] strongAxis) {
    if (spatial || transformations == 0) {
      tagged(
          "geomTransf",
          linear ? "Linear" : "PDelta",
          ++transformations,
          spatial ? list(strongAxis) : List.of());
    }
    return transformations;
  }

  /** A spring of no length along a freedom. */
  void spring(int from, int to, Freedom freedom, double stiffness) {
    element(
        "zeroLength", from, to, "-mat", material("Elastic", stiffness), "-dir", number(freedom));
  }

  /** The same in axes with their own x and y. */
  void spring(int from, int to, Freedom freedom, double stiffness, double[] x, double[] y) {
    element(
        "zeroLength",
        from,
        to,
        "-mat",
        material("Elastic", stiffness),
        "-dir",
        number(freedom),
        "-orient",
        list(x),
        list(y));
  }
}
