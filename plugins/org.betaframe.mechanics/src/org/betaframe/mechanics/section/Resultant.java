package org.betaframe.mechanics.section;

/**
 * The forces on a section with the axial strain e and the curvature κ, and their derivatives. It is
 * a buffer that {@link Fibres} writes to.
 */
public final class Resultant {
  public double axial;
  public double moment;

  /** ∂N/∂e. */
  public double axialStiffness;

  /** ∂N/∂κ, which is ∂M/∂e. */
  public double coupling;

  /** ∂M/∂κ. */
  public double bendingStiffness;

  void clear() {
    axial = 0;
    moment = 0;
    axialStiffness = 0;
    coupling = 0;
    bendingStiffness = 0;
  }

  void add(double level, double force, double stiffness) {
    axial += force;
    moment -= force * level;
    axialStiffness += stiffness;
    coupling -= stiffness * level;
    bendingStiffness += stiffness * level * level;
  }
}
