package org.betaframe.application.exchange;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A member of the model, as the straight members of the study that it is cut into at its inner
 * nodes.
 */
record Chain(SheetRow row, SafSections.Written section, List<Link> links) {
  /**
   * One of those members. All vectors are in the study's axes.
   *
   * @param from how far along the chain it starts, in m
   * @param local the model's own x, y and z for it
   * @param across with {@code normal}, its axes in the study
   */
  record Link(
      String name,
      String start,
      String end,
      double from,
      double length,
      List<Vector3D> local,
      Vector3D across,
      Vector3D normal) {
    Vector3D along() {
      return local.get(0);
    }

    double to() {
      return from + length;
    }
  }

  /** In m. Places nearer than this are one. */
  static final double NEAR = 1e-4;

  double length() {
    return links.get(links.size() - 1).to();
  }

  /** A distance that a row gives along a member of some length, in m. */
  static double distance(SheetRow row, String column, double length) {
    return row.choice("Coordinate definition", "Relative", "Absolute").equals("relative")
        ? row.parse(column, row.required(column)) * length
        : row.value(column, Measure.LENGTH);
  }

  static boolean isFromEnd(SheetRow row) {
    return row.choice("Origin", "From start", "From end").equals("fromend");
  }

  /** The one that holds a place. */
  Link at(double distance) {
    return links.stream()
        .filter(link -> distance <= link.to() + NEAR)
        .findFirst()
        .orElse(links.get(links.size() - 1));
  }
}
