package org.betaframe.mechanics.model;

/** Where a positive load on a member points. */
public enum LoadAxis {
  GLOBAL_X,
  GLOBAL_Y,
  /** From the member's start to its end. */
  AXIAL,
  /** A quarter turn anticlockwise from {@link #AXIAL}. */
  TRANSVERSE,
  GLOBAL_Z;

  /** Whether it stays as it is when the member is turned. */
  public boolean isGlobal() {
    return this != AXIAL && this != TRANSVERSE;
  }

  /** For a global one, 0, 1 or 2. */
  public int axis() {
    return this == GLOBAL_X ? 0 : this == GLOBAL_Y ? 1 : 2;
  }

  /** The part of a unit load that acts along a member with this cosine and sine. */
  public double along(double cos, double sin) {
    return switch (this) {
      case GLOBAL_X -> cos;
      case GLOBAL_Y -> sin;
      case AXIAL -> 1;
      case TRANSVERSE, GLOBAL_Z -> 0;
    };
  }

  /** The part that acts a quarter turn anticlockwise from it. */
  public double across(double cos, double sin) {
    return switch (this) {
      case GLOBAL_X -> -sin;
      case GLOBAL_Y -> cos;
      case AXIAL, GLOBAL_Z -> 0;
      case TRANSVERSE -> 1;
    };
  }
}
