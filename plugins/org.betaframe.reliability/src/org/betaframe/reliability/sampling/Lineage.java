package org.betaframe.reliability.sampling;

import java.util.List;
import org.betaframe.reliability.distribution.Interval;

/**
 * The error of a subset estimate, from how its samples descend from those of the first level (Chan
 * and Lai 2013; Lee and Whiteley 2018). Families are nearly independent, so the more unequal their
 * shares, the greater the variance.
 */
final class Lineage {
  private final double logVariance;
  private final double families;

  Lineage(List<Chains.State> states, int ancestors) {
    int[] counts = new int[ancestors];
    states.forEach(state -> counts[state.ancestor()]++);
    double kinship = 0;
    for (int count : counts) {
      double share = (double) count / states.size();
      kinship += share * share;
    }
    families = 1 / kinship;
    // The squared estimate times (1 − kinship) estimates pf² without bias.
    logVariance = Math.max(0, Math.log1p(-1.0 / ancestors) - Math.log1p(-Math.min(kinship, 0.9)));
  }

  boolean isNarrow() {
    return families < 10;
  }

  double cov() {
    return Math.sqrt(Math.expm1(logVariance));
  }

  /** The estimate is a product, and so about lognormal. */
  Interval interval(double probability) {
    double halfWidth = Interval.student95(Math.max(2, families - 1)) * Math.sqrt(logVariance);
    return new Interval(
        probability * Math.exp(-halfWidth), Math.min(1, probability * Math.exp(halfWidth)));
  }
}
