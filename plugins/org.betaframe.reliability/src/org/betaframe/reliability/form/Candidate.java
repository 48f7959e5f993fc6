package org.betaframe.reliability.form;

import org.betaframe.reliability.Vectors;

/** A point of the surface at {@code distance} from the origin along the unit {@code direction}. */
record Candidate(double distance, double[] direction, boolean corner) {
  double[] u() {
    return Vectors.times(distance, direction);
  }
}
