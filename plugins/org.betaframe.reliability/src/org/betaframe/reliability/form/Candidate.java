package org.betaframe.reliability.form;

import org.betaframe.reliability.Vectors;

/**
 * A point of the surface at {@code distance} from the origin along the unit {@code direction}.
 *
 * @param corner whether the surface has a kink or a jump there
 * @param inward the step that leads from it to a depth of 1 beyond its tangent planes. In a corner
 *     that may be far from {@code direction}.
 */
record Candidate(double distance, double[] direction, boolean corner, double[] inward) {
  Candidate(double distance, double[] direction, boolean corner) {
    this(distance, direction, corner, direction);
  }

  double[] u() {
    return Vectors.times(distance, direction);
  }

  /** The point at a small depth beyond the surface. */
  double[] beyond(double depth) {
    return Vectors.plus(u(), depth, inward);
  }
}
