package org.betaframe.reliability.distribution;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.betaframe.reliability.Messages;

/** The beta law: its density is proportional to (x − min)^(a − 1) · (max − x)^(b − 1). */
public final class Beta extends GivenMoments {
  private final double min;
  private final double max;
  private final double width;
  private final Logit law;
  private final QuantileTable logit;

  private Beta(double mean, double sd, double min, double max) {
    super(mean, sd);
    this.min = min;
    this.max = max;
    width = max - min;
    double sum = (mean - min) / sd * ((max - mean) / sd) - 1;
    double a = sum * (mean - min) / width;
    double b = sum * (max - mean) / width;
    law = new Logit(a, b, LogBeta.value(a, b));
    logit = new QuantileTable(law, Math.log(a / b));
  }

  public static Beta of(double mean, double sd, double min, double max) {
    ParameterChecks.checkMoments(mean, sd);
    ParameterChecks.checkBounds(min, max);
    if (!(mean > min && mean < max)) {
      throw new IllegalArgumentException(
          "the mean of a beta variable must lie between its min and max");
    }
    double ratio = sd / Math.sqrt(mean - min) / Math.sqrt(max - mean);
    if (ratio > 0.99 || ratio < 1e-4) {
      throw new IllegalArgumentException(
          "the standard deviation of a beta variable must lie between 0.0001 and 0.99 times"
              + " sqrt((mean - min) * (max - mean)), but is "
              + Messages.number(ratio)
              + " times that");
    }
    return new Beta(mean, sd, min, max);
  }

  @Override
  public double density(double x) {
    return x <= min || x >= max
        ? 0
        : Math.exp(law.logDensity(logitOf(x)) - Math.log(x - min) - Math.log(max - x)) * width;
  }

  @Override
  public double cdf(double x) {
    return x <= min ? 0 : x >= max ? 1 : Math.exp(law.logCdf(logitOf(x)));
  }

  @Override
  public double survival(double x) {
    return x <= min ? 1 : x >= max ? 0 : Math.exp(law.logSurvival(logitOf(x)));
  }

  @Override
  public double fromStandardNormal(double u) {
    double y = logit.at(u);
    return y <= 0 ? min + width / (1 + Math.exp(-y)) : max - width / (1 + Math.exp(y));
  }

  @Override
  public double slope(double u, double x) {
    double y = logit.at(u);
    return width * logit.slope(u, y) / (2 + 2 * Math.cosh(y));
  }

  private double logitOf(double x) {
    return Math.log(x - min) - Math.log(max - x);
  }

  /** The law of y = ln(t/(1 − t)) for t = (X − min)/(max − min). */
  record Logit(double a, double b, double logBeta) implements QuantileTable.Law {
    private static final double TINY = 1e-290;

    @Override
    public double logDensity(double y) {
      return (y < 0 ? a * y : -b * y) - (a + b) * Math.log1p(Math.exp(-Math.abs(y))) - logBeta;
    }

    @Override
    public double score(double y) {
      return a - (a + b) / (1 + Math.exp(-y));
    }

    @Override
    public double logCdf(double y) {
      double t = 1 / (1 + Math.exp(-y));
      double rest = 1 / (1 + Math.exp(y));
      if (rest < TINY) {
        return Math.log(-Math.expm1(logSurvival(y)));
      }
      double p = y <= 0 ? RegularizedBeta.value(t, a, b) : RegularizedBeta.complement(rest, b, a);
      if (p > TINY && t > TINY) {
        return Math.log(p);
      }
      // The hypergeometric series of DLMF 8.17.8, for a tail that underflows.
      double sum = 1;
      double term = 1;
      for (int i = 0; term > 1e-17 * sum && i < 1_000_000; i++) {
        term *= t * (a + b + i) / (a + 1 + i);
        sum += term;
      }
      return logDensity(y) + Math.log(sum / a);
    }

    @Override
    public double logSurvival(double y) {
      return new Logit(b, a, logBeta).logCdf(-y);
    }
  }
}
