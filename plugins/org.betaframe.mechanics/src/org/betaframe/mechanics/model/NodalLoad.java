package org.betaframe.mechanics.model;

/** Slots of a force, in N, and of an anticlockwise moment, in N·m, on a node. */
public record NodalLoad(int node, int x, int y, int moment) {
  /** The slot of one component. */
  public int along(Freedom freedom) {
    return switch (freedom) {
      case X -> x;
      case Y -> y;
      case ROTATION -> moment;
    };
  }
}
