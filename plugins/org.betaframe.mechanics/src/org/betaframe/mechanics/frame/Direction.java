package org.betaframe.mechanics.frame;

/** Where a positive load on a member points. */
public enum Direction {
  GLOBAL_X,
  GLOBAL_Y,
  /** From the member's start to its end. */
  AXIAL,
  /** A quarter turn anticlockwise from {@link #AXIAL}. */
  TRANSVERSE
}
