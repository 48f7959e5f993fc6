package org.betaframe.reliability.fit;

import java.util.Comparator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.betaframe.reliability.distribution.Distribution;

/**
 * A distribution fitted to a sample.
 *
 * @param size of the sample
 */
public record Fit(Family family, Distribution distribution, int size, Discrepancy statistics) {
  /** The best first: by Anderson and Darling's A², which gives the tails their due. */
  public static final Comparator<Fit> BEST_FIRST =
      Comparator.comparingDouble(fit -> fit.statistics.anderson());

  /** From this size on, √n D, A² and χ² have all but reached their limiting distributions. */
  private static final int LARGEST_REPLICA = 400;

  /**
   * The p-values by a parametric bootstrap, which allows for the parameters being estimated: each
   * replica is drawn from this fit, and fitted anew. The same fit always gives the same values.
   */
  public Discrepancy significance(int replicas) {
    int length = Math.min(size, LARGEST_REPLICA);
    double distance = statistics.kolmogorov() * Math.sqrt((double) size / length);
    ContinuousSampler sampler = sampler(new SplitMix64(1L));
    double[] worse = {1, 1, 1};
    int counted = 1;
    for (int i = 0; i < replicas; i++) {
      Sample replica = new Sample(sampler.samples(length).toArray());
      Discrepancy found;
      try {
        found = Discrepancy.of(replica, family.estimate(replica), Discrepancy.classes(size));
      } catch (IllegalArgumentException | IllegalStateException beyondTheFamily) {
        // A very skewed fit can draw a replica that underflows, which could not have been tested.
        continue;
      }
      counted++;
      worse[0] += found.kolmogorov() >= distance ? 1 : 0;
      worse[1] += found.anderson() >= statistics.anderson() ? 1 : 0;
      worse[2] += found.chiSquare() >= statistics.chiSquare() - 1e-9 ? 1 : 0;
    }
    // With no replica to compare with, nothing speaks for the fit.
    double total = counted > replicas / 2 ? counted : replicas + 1;
    return new Discrepancy(worse[0] / total, worse[1] / total, worse[2] / total);
  }

  private ContinuousSampler sampler(UniformRandomProvider random) {
    if (family == Family.GAMMA) {
      double scale =
          distribution.standardDeviation() * distribution.standardDeviation() / distribution.mean();
      return AhrensDieterMarsagliaTsangGammaSampler.of(random, distribution.mean() / scale, scale);
    }
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    return () -> distribution.fromStandardNormal(normal.sample());
  }
}
