package org.betaframe.mechanics.model;

/**
 * A unit vector, as slots of its components along x, y and z. In place of a slot there may be
 * {@link #ONE} or {@link #ZERO}, which keeps the equations of an upright frame as sparse as they
 * are.
 */
public record Cosines(int x, int y, int z) {
  public static final int ONE = -1;
  public static final int ZERO = -2;

  /** That of the axis 0, 1 or 2. */
  public int slot(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public double value(int axis, double[] parameters) {
    return read(slot(axis), parameters);
  }

  public double[] values(double[] parameters) {
    return new double[] {read(x, parameters), read(y, parameters), read(z, parameters)};
  }

  /** The value of a slot, or of what stands in its place. */
  public static double read(int slot, double[] parameters) {
    return slot >= 0 ? parameters[slot] : slot == ONE ? 1 : 0;
  }
}
