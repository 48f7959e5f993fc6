package org.betaframe.mechanics.equations;

import java.util.List;

/** What acts on the freedoms themselves. Several on one freedom add up. */
public record Actions(List<PointForce> forces, List<Movement> movements) {
  /**
   * A force or a moment along a freedom.
   *
   * @param size a slot
   * @param lateral whether it acts in the stage after gravity
   */
  public record PointForce(int freedom, int size, boolean lateral) {}

  /** The displacement of a held freedom: a slot, times a sign. */
  public record Movement(int freedom, int size, double sign) {}

  public Actions {
    forces = List.copyOf(forces);
    movements = List.copyOf(movements);
  }

  public Actions withoutLateral() {
    return new Actions(forces.stream().filter(force -> !force.lateral).toList(), movements);
  }
}
