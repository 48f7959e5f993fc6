package org.betaframe.reliability.system;

import org.betaframe.reliability.distribution.Interval;

/** The first-order reliability of a system. */
public sealed interface SystemResult {
  /** Bounds on pf of the linearised system: Ditlevsen's for a series, simple ones in parallel. */
  Interval bounds();

  /**
   * The multinormal probability.
   *
   * @param relativeError the standard error of the integration over the lesser of pf and 1 − pf; it
   *     says nothing of the error of linearising
   */
  record Solved(double pf, double beta, double relativeError, Interval bounds)
      implements SystemResult {}

  /** No finite β, and why. */
  record Unsolved(String reason, Interval bounds) implements SystemResult {}
}
