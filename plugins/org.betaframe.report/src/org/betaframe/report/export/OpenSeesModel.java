package org.betaframe.report.export;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonPrimitive;
import java.util.stream.Stream;
import org.betaframe.mechanics.model.Freedom;

/** The commands that build a model in OpenSees, and the tags that they have given out. */
final class OpenSeesModel {
  final StringBuilder parts = new StringBuilder();
  final StringBuilder loads = new StringBuilder();

  private int nodes;
  private int elements;
  private int materials;

  /** A JSON string is a Python string too. */
  static String quoted(String text) {
    return new JsonPrimitive(text).toString();
  }

  static void call(StringBuilder code, String command, Object... arguments) {
    code.append("ops.")
        .append(command)
        .append(
            Stream.of(arguments)
                .map(
                    argument ->
                        argument instanceof String word ? quoted(word) : argument.toString())
                .collect(joining(", ", "(", ")\n")));
  }

  int node(double x, double y) {
    call(parts, "node", ++nodes, x, y);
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

  /** A spring of no length along a freedom, in axes that are turned by an angle. */
  void spring(int from, int to, Freedom freedom, double stiffness, double angle) {
    int material = material("Elastic", stiffness);
    int direction = freedom.place() + 1;
    if (angle == 0) {
      element("zeroLength", from, to, "-mat", material, "-dir", direction);
    } else {
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      element(
          "zeroLength",
          from,
          to,
          "-mat",
          material,
          "-dir",
          direction,
          "-orient",
          cos,
          sin,
          0.0,
          -sin,
          cos,
          0.0);
    }
  }
}
