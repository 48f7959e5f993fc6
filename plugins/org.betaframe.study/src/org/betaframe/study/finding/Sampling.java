package org.betaframe.study.finding;

import java.util.List;

/**
 * What a sampled estimate rests on.
 *
 * @param failures with the non-physical and the unsolved samples, which count as failed
 * @param interval the 95 % interval of pf
 * @param history the estimate as it grew; for subset simulation, the probability of each level
 */
public record Sampling(
    long samples,
    long failures,
    long nonPhysical,
    long unsolved,
    Range interval,
    List<Step> history) {
  /** The estimate after so many samples. */
  public record Step(long samples, double pf, Range interval) {}
}
