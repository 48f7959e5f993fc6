package org.betaframe.mechanics.model;

/** How the ground holds one freedom of a node. */
public sealed interface BoundaryCondition {
  record Free() implements BoundaryCondition {}

  record Held() implements BoundaryCondition {}

  /**
   * A translation that is a multiple of the node's other one, which is free: a roller on a slope.
   *
   * @param ratio a slot
   */
  record Sloped(int ratio) implements BoundaryCondition {}

  /** A spring whose stiffness, a slot in N/m or N·m/rad, may be 0. */
  record Spring(int stiffness) implements BoundaryCondition {}
}
