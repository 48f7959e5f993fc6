package org.betaframe.mechanics.frame;

/** How the ground holds a node. A node has at most one support. */
public record Support(int node, Restraint x, Restraint y, Restraint rotation) {
  public Restraint restraint(Freedom freedom) {
    return switch (freedom) {
      case X -> x;
      case Y -> y;
      case ROTATION -> rotation;
    };
  }
}
