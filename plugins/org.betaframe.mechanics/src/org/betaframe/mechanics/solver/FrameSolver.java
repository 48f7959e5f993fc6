package org.betaframe.mechanics.solver;

import java.util.List;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;

/**
 * A reusable workspace that analyses one frame at many parameter points, on one thread. Every
 * question is about the last point solved, and throws {@link IllegalStateException} unless that was
 * {@link Outcome.Solved}.
 */
public interface FrameSolver {
  /** Analyses the frame. The array is neither written to nor kept. */
  Outcome solve(double[] parameters);

  double value(Response response);

  /**
   * Adds Σ weight · ∂response/∂parameter to each varying slot of {@code gradient}, the only
   * argument that is written to.
   */
  void addGradient(List<Response> responses, double[] weights, double[] gradient);

  /**
   * Writes to {@code xy} the global displacement of the point at a fraction of a member. In a space
   * frame the array may have room for z.
   */
  void deflection(int member, double fraction, double[] xy);
}
