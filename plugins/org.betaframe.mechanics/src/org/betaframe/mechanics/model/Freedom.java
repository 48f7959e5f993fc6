package org.betaframe.mechanics.model;

/** A way in which a node moves: to the right, upward or anticlockwise. */
public enum Freedom {
  X,
  Y,
  ROTATION;

  /** Its place among the freedoms of a node. */
  public int place() {
    return switch (this) {
      case X -> 0;
      case Y -> 1;
      case ROTATION -> 2;
    };
  }

  /** For a translation, the other one. */
  public Freedom crosswise() {
    return this == X ? Y : X;
  }
}
