package org.betaframe.mechanics.model;

/** An internal force of a member. */
public enum Force {
  /** Positive in tension. */
  AXIAL,
  /** The derivative of the moment along the member. */
  SHEAR,
  /** Positive when it stretches the right-hand side, seen from the member's start. */
  MOMENT
}
