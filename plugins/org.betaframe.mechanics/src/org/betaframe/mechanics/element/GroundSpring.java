package org.betaframe.mechanics.element;

import org.betaframe.mechanics.equations.Element;

/**
 * A linear spring between a freedom and its foot: a held freedom that a settlement may move, or the
 * joint at a member's semi-rigid end.
 */
public final class GroundSpring implements Element {
  private final int[] freedoms;
  private final int stiffness;
  private final boolean alone;
  private final double[] p;
  private double stretch;

  /**
   * The parameters are kept.
   *
   * @param stiffness a slot, in N/m or N·m/rad
   * @param alone whether nothing else resists the freedom, as at a joint where all are hinged
   */
  public GroundSpring(int freedom, int foot, int stiffness, boolean alone, double[] parameters) {
    freedoms = new int[] {freedom, foot};
    this.stiffness = stiffness;
    this.alone = alone;
    p = parameters;
  }

  @Override
  public int[] freedoms() {
    return freedoms;
  }

  @Override
  public void reset() {
    stretch = 0;
  }

  @Override
  public void respond(double[] displacements, boolean steadyCracks) {
    stretch = displacements[0] - displacements[1];
  }

  @Override
  public void forces(double[] result) {
    result[0] = p[stiffness] * stretch;
    result[1] = -result[0];
  }

  @Override
  public void stiffness(double[] triangle) {
    // A hinged joint on a slack spring stays still: no load reaches its equation.
    double k = alone && p[stiffness] == 0 ? 1 : p[stiffness];
    triangle[0] = k;
    triangle[1] = -k;
    triangle[2] = k;
  }

  @Override
  public void slope(double[] motion, double[] result) {
    result[0] = p[stiffness] * (motion[0] - motion[1]);
    result[1] = -result[0];
  }

  @Override
  public void pullBack(double[] motion, double loadFactor, double[] gradient) {
    gradient[stiffness] += stretch * (motion[0] - motion[1]);
  }

  /** Twice the energy that it stores under displacements of the whole frame. */
  public double work(double[] displacements) {
    double by = displacements[freedoms[0]] - displacements[freedoms[1]];
    return p[stiffness] * by * by;
  }
}
