package org.betaframe.reliability.fit;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.distribution.Lognormal;
import org.betaframe.reliability.distribution.Normal;
import org.betaframe.reliability.distribution.Student;

/**
 * The law of one more value after a few tests, with the uncertainty of their mean and scatter, as
 * in EN 1990, Annex D.
 */
public final class Prediction {
  /** Annex D gives no factor for an unknown scatter with fewer. */
  private static final int FEWEST = 3;

  private Prediction() {}

  /**
   * Throws {@link IllegalArgumentException} with a reason for the user if the values allow none.
   *
   * @param knownCov the coefficient of variation, if it is known from elsewhere
   */
  public static Distribution of(double[] values, boolean lognormal, OptionalDouble knownCov) {
    if (values.length < (knownCov.isPresent() ? 1 : FEWEST)) {
      throw new IllegalArgumentException(
          "a prediction needs at least "
              + FEWEST
              + " values, or one and a known 'cov', but there are "
              + values.length);
    }
    if (lognormal && Arrays.stream(values).anyMatch(x -> x <= 0)) {
      throw new IllegalArgumentException("a lognormal law needs positive values");
    }
    Sample sample =
        new Sample(Arrays.stream(values).map(x -> lognormal ? Math.log(x) : x).toArray());
    double widening = Math.sqrt(1 + 1.0 / values.length);
    if (knownCov.isPresent()) {
      double cov = knownCov.getAsDouble();
      return lognormal
          ? Lognormal.withMedian(
              Math.exp(sample.mean()), widening * Math.sqrt(Math.log1p(cov * cov)))
          : Normal.of(sample.mean(), widening * cov * Math.abs(sample.mean()));
    }
    if (!(sample.standardDeviation() > 1e-9 * Math.abs(sample.mean()))) {
      throw new IllegalArgumentException(
          "the values are all equal, so they show no scatter; give a known 'cov'");
    }
    double scale = widening * sample.standardDeviation();
    return lognormal
        ? Student.ofLogarithm(values.length - 1.0, sample.mean(), scale)
        : Student.of(values.length - 1.0, sample.mean(), scale);
  }
}
