package org.betaframe.mechanics.model;

/** How the ground holds a node. A node has at most one support. */
public record NodalSupport(
    int node, BoundaryCondition x, BoundaryCondition y, BoundaryCondition rotation) {
  public BoundaryCondition restraint(Freedom freedom) {
    return switch (freedom) {
      case X -> x;
      case Y -> y;
      case ROTATION -> rotation;
    };
  }
}
