package org.betaframe.mechanics.model;

import java.util.List;

/**
 * How the ground holds a node. A node has at most one support.
 *
 * @param conditions in the order of the freedoms' places; those that are left out are free
 */
public record NodalSupport(int node, List<BoundaryCondition> conditions) {
  private static final BoundaryCondition FREE = new BoundaryCondition.Free();

  public NodalSupport {
    conditions = List.copyOf(conditions);
  }

  public NodalSupport(
      int node, BoundaryCondition x, BoundaryCondition y, BoundaryCondition rotation) {
    this(node, List.of(x, y, rotation));
  }

  public BoundaryCondition restraint(Freedom freedom) {
    return freedom.place() < conditions.size() ? conditions.get(freedom.place()) : FREE;
  }
}
