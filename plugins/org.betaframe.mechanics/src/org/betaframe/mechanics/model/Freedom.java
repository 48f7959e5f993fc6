package org.betaframe.mechanics.model;

import java.util.List;

/**
 * A way in which a node moves. x points right, y up and z at the viewer, and rotations follow the
 * right-hand rule. A plane frame has the first three.
 */
public enum Freedom {
  X(0, 0),
  Y(1, 1),
  /** About z: anticlockwise. */
  ROTATION(2, 2),
  Z(3, 2),
  ROTATION_X(4, 0),
  ROTATION_Y(5, 1);

  public static final List<Freedom> IN_PLANE = List.of(X, Y, ROTATION);
  public static final List<Freedom> IN_SPACE = List.of(values());

  /** By their axes. */
  public static final List<Freedom> TRANSLATIONS = List.of(X, Y, Z);

  public static final List<Freedom> ROTATIONS = List.of(ROTATION_X, ROTATION_Y, ROTATION);

  /** Those in which the nodes of a rigid floor move together. */
  public static final List<Freedom> OF_A_FLOOR = List.of(X, Z, ROTATION_Y);

  private final int place;
  private final int axis;

  Freedom(int place, int axis) {
    this.place = place;
    this.axis = axis;
  }

  /** Its place among the freedoms of a node. */
  public int place() {
    return place;
  }

  /** The axis along or about which it moves: 0, 1 or 2 for x, y or z. */
  public int axis() {
    return axis;
  }

  public boolean isRotation() {
    return this == ROTATION || this == ROTATION_X || this == ROTATION_Y;
  }

  /** For a translation in the x–y plane, the other one. */
  public Freedom crosswise() {
    return this == X ? Y : X;
  }

  /** What a node does that has it, as in "node A can move horizontally". */
  public String movement() {
    return switch (this) {
      case X -> "move horizontally";
      case Y -> "move vertically";
      case ROTATION -> "rotate";
      case Z -> "move along z";
      case ROTATION_X -> "rotate about x";
      case ROTATION_Y -> "rotate about y";
    };
  }
}
