package org.betaframe.mechanics.model;

/**
 * Slots of a force, in N, and of a moment, in N·m, on a node. A plane frame reads the first three.
 *
 * @param moment about z
 */
public record NodalLoad(int node, int x, int y, int moment, int z, int aboutX, int aboutY) {
  public NodalLoad(int node, int x, int y, int moment) {
    this(node, x, y, moment, Cosines.ZERO, Cosines.ZERO, Cosines.ZERO);
  }

  /** The slot of one component. */
  public int along(Freedom freedom) {
    return switch (freedom) {
      case X -> x;
      case Y -> y;
      case ROTATION -> moment;
      case Z -> z;
      case ROTATION_X -> aboutX;
      case ROTATION_Y -> aboutY;
    };
  }
}
