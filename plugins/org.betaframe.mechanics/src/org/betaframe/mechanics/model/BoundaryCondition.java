package org.betaframe.mechanics.model;

/** How the ground holds one freedom of a node. */
public sealed interface BoundaryCondition {
  record Free() implements BoundaryCondition {}

  record Held() implements BoundaryCondition {}

  /** A spring whose stiffness, a slot in N/m or N·m/rad, may be 0. */
  record Spring(int stiffness) implements BoundaryCondition {}
}
