package org.betaframe.application.exchange;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A SAF workbook with its conventions: its units, its vertical axis, and how its sections stand.
 */
final class SafModel {
  final Draft draft;

  /** Whether a section's height lies along its member's y axis, and not along z. */
  final boolean heightAlongY;

  private final Workbook book;
  private final Set<String> read = new HashSet<>();

  /** Our x, y and z in the model's own axes. */
  private final List<Vector3D> axes;

  SafModel(Path file) {
    book = new Workbook(file);

    String name = String.valueOf(file.getFileName());
    draft =
        new Draft(
            name,
            book.property("Name").has("Name") ? book.property("Name").text("Name") : name,
            book.property("System of units")
                .choice("System of units", "Metric", "Imperial")
                .equals("imperial"));
    if (book.rows("StructuralCurveMember", false).isEmpty()) {
      throw new ImportException(
          file.toString(),
          "there is no sheet StructuralCurveMember with members on it; export the model in the Structural Analysis Format (SAF)");
    }
    for (String setting : List.of("System of units", "Global coordinate system")) {
      if (!book.property(setting).has(setting)) {
        draft.remark(
            "Model",
            1,
            "",
            "'"
                + setting
                + "' is missing, and is taken as "
                + (setting.startsWith("S") ? "metric" : "Z vertical"));
      }
    }
    if (!book.property("SAF Version")
        .text("SAF Version")
        .matches("|[vV]?(1(\\..*)?|2(\\.[012](\\..*)?)?)")) {
      draft.remark(
          book.property("SAF Version"),
          "the version is "
              + book.property("SAF Version").text("SAF Version")
              + ", and what is newer than SAF 2.2 is not known");
    }
    String up =
        book.property("Global coordinate system")
            .choice(
                "Global coordinate system",
                "Z vertical",
                "Y vertical",
                "X vertical",
                "minus Z vertical",
                "minus Y vertical",
                "minus X vertical");
    Vector3D vertical =
        axis(up.replace("minus", "").substring(0, 1))
            .scalarMultiply(up.startsWith("minus") ? -1 : 1);
    Vector3D right = vertical.getX() == 0 ? Vector3D.PLUS_I : Vector3D.PLUS_K;
    axes = List.of(right, vertical, right.crossProduct(vertical));
    draft.say(
        "Here x, y and z are the model's "
            + label(axes.get(0))
            + ", "
            + label(axes.get(1))
            + " and "
            + label(axes.get(2))
            + ".");
    heightAlongY =
        book.property("LCS of cross-section")
            .choice(
                "LCS of cross-section",
                "ZYX",
                "MinusYZX",
                "MinusZMinusYX",
                "YMinusZX",
                "YZMinusX",
                "MinusZYMinusX",
                "MinusYMinusZMinusX",
                "ZMinusYMinusX")
            .matches("(minus)?y.*");
  }

  /** For "x", "y" or "z". */
  static Vector3D axis(String letter) {
    return List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K).get("xyz".indexOf(letter));
  }

  /** 0, 1 or 2, for a vector along an axis. */
  static int index(Vector3D axis) {
    return axis.getX() != 0 ? 0 : axis.getY() != 0 ? 1 : 2;
  }

  private static String label(Vector3D axis) {
    return (axis.toArray()[index(axis)] < 0 ? "−" : "") + "XYZ".charAt(index(axis));
  }

  /** A vector of the model, in our axes. */
  Vector3D ours(Vector3D theirs) {
    return new Vector3D(axes.stream().mapToDouble(theirs::dotProduct).toArray());
  }

  Vector3D coordinates(SheetRow row) {
    return ours(
        new Vector3D(
            Stream.of("X", "Y", "Z")
                .mapToDouble(axis -> row.value("Coordinate " + axis, Measure.LENGTH))
                .toArray()));
  }

  List<SheetRow> rows(String sheet) {
    read.add(SheetRow.key(sheet));
    return book.rows(sheet, draft.imperial);
  }

  Map<String, SheetRow> byName(String sheet) {
    Map<String, SheetRow> named = new LinkedHashMap<>();
    for (SheetRow row : rows(sheet)) {
      SheetRow earlier = named.put(row.required("Name"), row);
      if (earlier != null) {
        throw row.error("row " + earlier.number() + " has the name '" + row.text("Name") + "' too");
      }
    }
    return named;
  }

  /** The sheets that nothing has asked for. */
  List<String> unread() {
    return book.sheets().stream().filter(sheet -> !read.contains(SheetRow.key(sheet))).toList();
  }
}
