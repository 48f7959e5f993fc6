package org.betaframe.study.result;

import java.util.List;

/**
 * The forces and displacements along one member, for drawing.
 *
 * @param stations from its start to its end, with one on each side of every concentrated load
 * @param leastMoment exact, although it may lie between two stations
 */
public record Profile(List<Station> stations, double leastMoment, double greatestMoment) {

  /** The section at a fraction of the length; {@code dx} and {@code dy} are global. */
  public record Station(
      double fraction, double axial, double shear, double moment, double dx, double dy) {}
}
