package org.betaframe.mechanics.solver;

import org.betaframe.mechanics.model.Outcome;

/**
 * A reusable workspace that finds the factor on all loads at which a frame fails, on one thread.
 * Questions are about the last point, and throw {@link IllegalStateException} unless that was
 * {@link Outcome.Solved}, which here says that the factor was found, be it more or less than 1.
 */
public interface LoadFactor {
  /** The array is neither written to nor kept. */
  Outcome solve(double[] parameters);

  /** Infinite if no multiple of the loads makes the frame fail. */
  double value();

  /** Adds weight · ∂factor/∂parameter to each varying slot of {@code gradient}. */
  void addGradient(double weight, double[] gradient);
}
