package org.betaframe.study.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The forces and displacements along one member, for drawing.
 *
 * @param stations from its start to its end, with one on each side of every concentrated load
 * @param leastMoment exact, although it may lie between two stations
 * @param weak the same about the weak axis; null in a plane frame
 */
public record Profile(
    List<Station> stations,
    double leastMoment,
    double greatestMoment,
    @Nullable Profile weak,
    double torsion) {

  /** The section at a fraction of the length; {@code dx}, {@code dy} and {@code dz} are global. */
  public record Station(
      double fraction,
      double axial,
      double shear,
      double moment,
      double dx,
      double dy,
      double dz) {}
}
