package org.betaframe.reliability.surrogate;

import java.util.List;
import org.betaframe.reliability.sampling.Estimate;
import org.betaframe.reliability.simulation.Simulation;
import org.betaframe.reliability.simulation.Workers;

/**
 * Finds pf from few evaluations, after Echard, Gayton and Lemaire (2011), with subset simulation on
 * the surrogate as in Bect, Li and Vazquez (2017).
 *
 * <p>Each round samples the region that the surrogate cannot clear of failure, and evaluates the
 * points there that settle the most doubt, and two that look for other regions. The same samples
 * give pf for a margin 1.96 deviations above and below the surrogate's mean. The deviations are
 * widened by as much as the latest evaluations show them to be too small.
 *
 * @param budget the most evaluations
 * @param tolerance learning ends once those two values of β lie within this of their middle, three
 *     times in a row
 */
public record ActiveLearning(int budget, double tolerance, long seed) {
  /** Below this pf only a bound is given. */
  public static final double NEGLIGIBLE = 1e-12;

  /** The evaluations that it needs before it can start to choose. */
  public static int leastBudget(int variables) {
    return 3 * variables + 12;
  }

  /**
   * The first output of the simulation is the margin.
   *
   * @param modes the ways to fail, each as the other outputs that must all be negative
   * @param workers for the sampling of the surrogate
   */
  public Estimate run(Simulation simulation, List<int[]> modes, Workers workers) {
    return new Learning(this, simulation, workers).complete(modes);
  }
}
