package org.betaframe.mechanics.model;

/** A joint. Its components are slots, in m; x points right and y up. A plane frame reads no z. */
public record FrameNode(int x, int y, int z) {
  public FrameNode(int x, int y) {
    this(x, y, Cosines.ZERO);
  }

  /** Its coordinate along the axis 0, 1 or 2. */
  public double value(int axis, double[] parameters) {
    return Cosines.read(axis == 0 ? x : axis == 1 ? y : z, parameters);
  }
}
