package org.betaframe.reliability.fit;

import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.distribution.Exponential;
import org.betaframe.reliability.distribution.Gamma;
import org.betaframe.reliability.distribution.Gumbel;
import org.betaframe.reliability.distribution.Lognormal;
import org.betaframe.reliability.distribution.Normal;
import org.betaframe.reliability.distribution.Uniform;
import org.betaframe.reliability.distribution.Weibull;

/**
 * The families that can be fitted, each with two parameters. They are estimated by maximum
 * likelihood, with the usual corrections of bias where those have a closed form.
 */
public enum Family {
  NORMAL(false) {
    @Override
    Distribution estimate(Sample sample) {
      return Normal.of(sample.mean(), sample.standardDeviation());
    }
  },

  LOGNORMAL(true) {
    @Override
    Distribution estimate(Sample sample) {
      Sample logs = sample.map(Math::log);
      double variance = logs.standardDeviation() * logs.standardDeviation();
      double mean = Math.exp(logs.mean() + variance / 2);
      return Lognormal.of(mean, mean * Math.sqrt(Math.expm1(variance)));
    }
  },

  GUMBEL(false) {
    @Override
    Distribution estimate(Sample sample) {
      Extremes fit = Extremes.of(sample);
      return Gumbel.of(fit.mode + EULER * fit.scale, fit.scale * Math.PI / Math.sqrt(6));
    }
  },

  /** The shape k solves ln k − ψ(k) = ln(mean) − mean(ln x), here by Newton's method on ln k. */
  GAMMA(true) {
    @Override
    Distribution estimate(Sample sample) {
      double mean = sample.mean();
      double gap =
          Arrays.stream(sample.values)
              .map(x -> x / mean - 1 - Math.log(x / mean))
              .average()
              .orElseThrow();
      double shape = (3 - gap + Math.sqrt((gap - 3) * (gap - 3) + 24 * gap)) / (12 * gap);
      if (!(shape < 1e6)) {
        throw new IllegalArgumentException("with so little scatter it is the normal distribution");
      }
      // For a large shape that first guess is exact, and the equation is mostly round-off.
      for (int i = 0; i < 6 && shape < 1e4; i++) {
        shape *=
            Math.exp(
                (Math.log(shape) - Digamma.value(shape) - gap)
                    / (shape * Trigamma.value(shape) - 1));
      }
      return Gamma.of(mean, mean / Math.sqrt(shape));
    }
  },

  /** −ln X has a Gumbel distribution. */
  WEIBULL(true) {
    @Override
    Distribution estimate(Sample sample) {
      Extremes fit = Extremes.of(sample.map(x -> -Math.log(x)));
      double first = LogGamma.value(1 + fit.scale);
      double mean = Math.exp(first - fit.mode);
      return Weibull.of(
          mean, mean * Math.sqrt(Math.expm1(LogGamma.value(1 + 2 * fit.scale) - 2 * first)));
    }
  },

  UNIFORM(false) {
    @Override
    Distribution estimate(Sample sample) {
      double gap = (sample.max() - sample.min()) / (sample.size() - 1);
      return Uniform.between(sample.min() - gap, sample.max() + gap);
    }
  },

  /** Shifted to start just below the least value. */
  EXPONENTIAL(false) {
    @Override
    Distribution estimate(Sample sample) {
      return Exponential.of(
          sample.mean(), (sample.mean() - sample.min()) * sample.size() / (sample.size() - 1));
    }
  };

  private static final double EULER = 0.5772156649015329;

  private final boolean positive;

  Family(boolean positive) {
    this.positive = positive;
  }

  /** The Gumbel distribution of greatest likelihood. */
  private record Extremes(double mode, double scale) {
    static Extremes of(Sample sample) {
      double range = sample.mean() - sample.min();
      double[] excess = Arrays.stream(sample.values).map(x -> (x - sample.min()) / range).toArray();
      double scale =
          new BrentSolver(1e-11)
              .solve(
                  200,
                  b -> b - 1 + weighted(excess, b, true) / weighted(excess, b, false),
                  1e-9,
                  1);
      double offset = -scale * Math.log(weighted(excess, scale, false) / excess.length);
      return new Extremes(sample.min() + offset * range, scale * range);
    }

    private static double weighted(double[] excess, double scale, boolean timesExcess) {
      double sum = 0;
      for (double x : excess) {
        sum += Math.exp(-x / scale) * (timesExcess ? x : 1);
      }
      return sum;
    }
  }

  abstract Distribution estimate(Sample sample);

  /** Its name in a study. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Fits it to a sample.
   *
   * @throws IllegalArgumentException with a reason for the user, if it cannot describe the sample
   */
  public Fit fit(Sample sample) {
    if (positive && sample.min() <= 0) {
      throw new IllegalArgumentException("it needs positive values");
    }
    Distribution distribution = estimate(sample);
    return new Fit(
        this,
        distribution,
        sample.size(),
        Discrepancy.of(sample, distribution, Discrepancy.classes(sample.size())));
  }
}
