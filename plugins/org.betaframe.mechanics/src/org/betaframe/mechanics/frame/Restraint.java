package org.betaframe.mechanics.frame;

/** How the ground holds one freedom of a node. */
public sealed interface Restraint {
  record Free() implements Restraint {}

  record Held() implements Restraint {}

  /** A spring whose stiffness, a slot in N/m or N·m/rad, may be 0. */
  record Spring(int stiffness) implements Restraint {}
}
