package org.betaframe.reliability.sampling;

import org.betaframe.reliability.distribution.Interval;
import org.betaframe.reliability.distribution.StandardNormal;

/**
 * What a sampling method found out about one limit state. Every number in it is finite.
 *
 * <p>A sample fails if g ≤ 0. One that is non-physical, or whose g is NaN, <em>counts as a
 * failure</em> too, which errs on the safe side; the {@link Evidence} says how many there were.
 */
public sealed interface Estimate {
  Evidence evidence();

  /** The 95 % interval of pf. */
  Interval interval();

  /**
   * An estimate of pf.
   *
   * @param beta −Φ⁻¹(pf); exact even where pf rounds to 0 or 1
   * @param cov the standard error of pf over pf
   */
  record Estimated(double pf, double beta, Interval interval, double cov, Evidence evidence)
      implements Estimate {}

  /** No sample failed, so all that is known is pf ≤ {@code upperBound}. */
  record NoFailures(double upperBound, Evidence evidence) implements Estimate {
    @Override
    public Interval interval() {
      return new Interval(0, upperBound);
    }

    /** β is at least this. */
    public double leastBeta() {
      return -StandardNormal.quantile(upperBound);
    }
  }

  /** Every sample failed, so all that is known is pf ≥ {@code lowerBound}. */
  record NoSurvivors(double lowerBound, Evidence evidence) implements Estimate {
    @Override
    public Interval interval() {
      return new Interval(lowerBound, 1);
    }

    /** β is at most this. */
    public double greatestBeta() {
      return -StandardNormal.quantile(lowerBound);
    }
  }

  /** The samples give neither an estimate nor a bound. */
  record Inconclusive(String reason, Evidence evidence) implements Estimate {
    @Override
    public Interval interval() {
      return new Interval(0, 1);
    }
  }
}
