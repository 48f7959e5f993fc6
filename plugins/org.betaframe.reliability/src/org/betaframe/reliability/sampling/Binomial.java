package org.betaframe.reliability.sampling;

import org.betaframe.reliability.distribution.Interval;
import org.betaframe.reliability.distribution.StandardNormal;

/** 95 % intervals for a probability from a count of failures. */
final class Binomial {
  /** The means at which a Poisson count reaches 1, 2 and 3 with a probability of 5 %. */
  private static final double[] POISSON_LIMITS = {0.051293, 0.355362, 0.817691};

  private Binomial() {}

  /** The upper limit of Clopper and Pearson when none of the samples fails: about 3.7/n. */
  static double boundWithoutFailures(long samples) {
    return -Math.expm1(Math.log(0.025) / samples);
  }

  /**
   * Wilson's score interval, widened at the smallest counts as Brown, Cai and DasGupta (2001)
   * advise.
   *
   * @param varianceRatio the variance of the count over that of independent samples
   */
  static Interval interval(long failures, long samples, double varianceRatio) {
    return new Interval(
        lower(failures, samples, varianceRatio), upper(failures, samples, varianceRatio));
  }

  private static double lower(long failures, long samples, double varianceRatio) {
    if (failures == samples) {
      return 1 - boundWithoutFailures(samples);
    }
    if (failures <= POISSON_LIMITS.length) {
      return failures == 0 ? 0 : POISSON_LIMITS[(int) failures - 1] / samples;
    }
    return wilson(failures, samples, varianceRatio, -1);
  }

  private static double upper(long failures, long samples, double varianceRatio) {
    if (samples - failures <= POISSON_LIMITS.length) {
      return 1 - lower(samples - failures, samples, varianceRatio);
    }
    return failures == 0
        ? boundWithoutFailures(samples)
        : wilson(failures, samples, varianceRatio, 1);
  }

  private static double wilson(long failures, long samples, double varianceRatio, int side) {
    double p = (double) failures / samples;
    double w = Interval.Z95 * Interval.Z95 * varianceRatio / samples;
    return (p + w / 2 + side * Math.sqrt(w * p * (1 - p) + w * w / 4)) / (1 + w);
  }

  /** The estimate from a tally of samples that were all drawn from the joint law itself. */
  static Estimate estimate(Tally tally, Interval interval, double cov, Evidence evidence) {
    if (tally.failures() == 0) {
      return new Estimate.NoFailures(interval.upper(), evidence);
    }
    if (tally.failures() == tally.samples()) {
      return new Estimate.NoSurvivors(interval.lower(), evidence);
    }
    double pf = (double) tally.failures() / tally.samples();
    return new Estimate.Estimated(pf, 0.0 - StandardNormal.quantile(pf), interval, cov, evidence);
  }
}
