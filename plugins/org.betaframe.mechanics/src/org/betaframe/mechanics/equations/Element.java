package org.betaframe.mechanics.equations;

/**
 * A part of a structure that resists the movement of some freedoms, of any number and kind. It
 * belongs to one thread, and reads its properties from slots of a parameter array that it was
 * given.
 *
 * <p>Every vector here is the element's own: entry i belongs to {@code freedoms()[i]}, and entries
 * past those mean nothing. Only {@code magnitudes} and {@code gradient} are indexed by slot.
 *
 * <p>An element has a committed state, which is at rest after {@link #reset}, and a trial state.
 * {@link #respond} always sets out from the committed one, so a solver takes back a trial by making
 * another. An element whose forces depend on its displacements alone has nothing to commit.
 *
 * <p>For derivatives, an element differentiates the virtual work W = motion · (forces − λ loads) of
 * its trial state. A response that reads the element may add terms of its own to W; see {@link
 * Adjoint}.
 */
public interface Element {
  /** Its freedoms in the {@link Numbering}. The caller does not write to the array. */
  int[] freedoms();

  /** Takes up the current parameters, and forgets all that it has been through. */
  void reset();

  /**
   * Adds the forces on its freedoms that do the same work as the loads on it.
   *
   * @param magnitudes where the sizes of the loads are read, in place of the parameters
   */
  default void addLoads(double[] magnitudes, double[] gravity, double[] lateral) {}

  /**
   * Sets the trial state.
   *
   * @param displacements from rest; neither written to nor kept
   * @param steadyCracks whether the tangent leaves out the loss of stress in opening cracks
   */
  void respond(double[] displacements, boolean steadyCracks);

  /** Makes the trial state the committed one. */
  default void commit() {}

  /** Writes the forces that hold it in the trial state, with the sign of loads. */
  void forces(double[] result);

  /** Writes the lower triangle of the trial state's symmetric tangent, row by row. */
  void stiffness(double[] triangle);

  /**
   * Writes ∂W/∂displacements. Without terms of a response, that is the tangent times the motion.
   */
  void slope(double[] motion, double[] result);

  /**
   * Adds ∂W/∂parameters to the gradient, and drops the terms of responses. It follows a call of
   * {@link #slope} with the same motion.
   */
  void pullBack(double[] motion, double loadFactor, double[] gradient);
}
