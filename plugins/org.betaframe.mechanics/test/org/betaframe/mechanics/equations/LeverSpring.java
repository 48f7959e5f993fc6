package org.betaframe.mechanics.equations;

/**
 * An element of any number of freedoms: a spring whose stretch is a fixed combination of them. It
 * may yield, and then remembers how far.
 */
final class LeverSpring implements Element {
  private final int[] freedoms;
  private final double[] levers;
  private final int stiffness;
  private final double strength;
  private final double[] p;
  private double committedSlip;
  private double slip;
  private double stretch;

  /** The stiffness is a slot. */
  LeverSpring(
      int[] freedoms, double[] levers, int stiffness, double strength, double[] parameters) {
    this.freedoms = freedoms;
    this.levers = levers;
    this.stiffness = stiffness;
    this.strength = strength;
    p = parameters;
  }

  @Override
  public int[] freedoms() {
    return freedoms;
  }

  @Override
  public void reset() {
    committedSlip = 0;
    slip = 0;
    stretch = 0;
  }

  @Override
  public void respond(double[] displacements, boolean steadyCracks) {
    stretch = DenseVectors.dot(levers, displacements);
    double reach = strength / p[stiffness];
    slip = Math.max(stretch - reach, Math.min(stretch + reach, committedSlip));
  }

  @Override
  public void commit() {
    committedSlip = slip;
  }

  private double tangent() {
    return slip == committedSlip ? p[stiffness] : 0;
  }

  private void spread(double force, double[] result) {
    for (int i = 0; i < levers.length; i++) {
      result[i] = force * levers[i];
    }
  }

  @Override
  public void forces(double[] result) {
    spread(p[stiffness] * (stretch - slip), result);
  }

  @Override
  public void stiffness(double[] triangle) {
    for (int i = 0, k = 0; i < levers.length; i++) {
      for (int j = 0; j <= i; j++) {
        triangle[k++] = tangent() * levers[i] * levers[j];
      }
    }
  }

  @Override
  public void slope(double[] motion, double[] result) {
    spread(tangent() * DenseVectors.dot(levers, motion), result);
  }

  @Override
  public void pullBack(double[] motion, double loadFactor, double[] gradient) {
    gradient[stiffness] +=
        tangent() / p[stiffness] * (stretch - slip) * DenseVectors.dot(levers, motion);
  }
}
