package org.betaframe.reliability.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.betaframe.reliability.Messages;
import org.betaframe.reliability.distribution.Interval;

/** The running share of failures of one limit state in a Monte Carlo simulation. */
final class Frequency {
  private static final int FEW = 10;
  private static final int FEW_DESIGNS = 20;

  private final boolean stratified;
  private final Tally tally = new Tally();
  private final List<Evidence.Checkpoint> history = new ArrayList<>();
  private long blocks;
  private double scatter;

  Frequency(boolean stratified) {
    this.stratified = stratified;
  }

  void add(Tally block) {
    // Welford's update of the weighted sum of squares between blocks.
    double share = (double) block.failures() / block.samples();
    double before = blocks == 0 ? share : pf();
    tally.add(block);
    blocks++;
    scatter += block.samples() * (share - before) * (share - pf());
  }

  void checkpoint() {
    history.add(new Evidence.Checkpoint(tally.samples(), pf(), interval()));
  }

  boolean isAsPreciseAs(double targetCov) {
    return rarer() >= FEW && (!stratified || blocks >= FEW_DESIGNS) && cov() <= targetCov;
  }

  Estimate estimate(double targetCov) {
    List<String> warnings = new ArrayList<>();
    if (rarer() > 0 && rarer() < FEW) {
      warnings.add(
          "only "
              + rarer()
              + " of the samples "
              + (pf() < 0.5 ? "failed" : "survived")
              + ", so β is rough; use more samples");
    } else if (rarer() > 0 && targetCov > 0 && cov() > targetCov) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the samples ran out at a coefficient of variation of %.3g, above the wanted %s",
              cov(),
              Messages.number(targetCov)));
    }
    return Binomial.estimate(tally, interval(), cov(), tally.evidence(history, warnings));
  }

  private long rarer() {
    return Math.min(tally.failures(), tally.samples() - tally.failures());
  }

  private double pf() {
    return (double) tally.failures() / tally.samples();
  }

  private double cov() {
    return Math.sqrt(varianceRatio() * (1 - pf()) / tally.failures());
  }

  private Interval interval() {
    double ratio = varianceRatio();
    if (ratio < 1) {
      ratio = Math.min(1, ratio * Math.pow(Interval.student95(blocks - 1.0) / Interval.Z95, 2));
    }
    return Binomial.interval(tally.failures(), tally.samples(), ratio);
  }

  /**
   * The gain of stratifying, from the scatter between independent designs. A Latin hypercube is
   * never noticeably worse than plain sampling (Owen 1997), and designs that all agree still leave
   * a doubt of about one failure.
   */
  private double varianceRatio() {
    if (!stratified || blocks < FEW_DESIGNS || rarer() < FEW) {
      return 1;
    }
    double oneFailure = (double) blocks / tally.samples();
    return Math.min(1, (scatter + oneFailure) / (blocks - 1) / (pf() * (1 - pf())));
  }
}
