package org.betaframe.study.finding;

import org.betaframe.reliability.distribution.StandardNormal;

/** An interval of a failure probability or of an index. */
public record Range(double lower, double upper) {
  /** The β of the upper pf; −∞ if that is 1. */
  public double leastBeta() {
    return -StandardNormal.quantile(upper);
  }

  /** The β of the lower pf; ∞ if that is 0. */
  public double greatestBeta() {
    return -StandardNormal.quantile(lower);
  }
}
