package org.betaframe.mechanics.model;

/** Where a positive load on a member points. */
public enum LoadAxis {
  GLOBAL_X,
  GLOBAL_Y,
  /** From the member's start to its end. */
  AXIAL,
  /** A quarter turn anticlockwise from {@link #AXIAL}. */
  TRANSVERSE;

  /** Whether it stays as it is when the member is turned. */
  public boolean isGlobal() {
    return this == GLOBAL_X || this == GLOBAL_Y;
  }

  /** The part of a unit load that acts along a member with this cosine and sine. */
  public double along(double cos, double sin) {
    return switch (this) {
      case GLOBAL_X -> cos;
      case GLOBAL_Y -> sin;
      case AXIAL -> 1;
      case TRANSVERSE -> 0;
    };
  }

  /** The part that acts a quarter turn anticlockwise from it. */
  public double across(double cos, double sin) {
    return switch (this) {
      case GLOBAL_X -> -sin;
      case GLOBAL_Y -> cos;
      case AXIAL -> 0;
      case TRANSVERSE -> 1;
    };
  }
}
