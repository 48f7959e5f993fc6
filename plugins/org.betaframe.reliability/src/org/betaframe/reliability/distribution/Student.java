package org.betaframe.reliability.distribution;

import org.apache.commons.math3.util.FastMath;
import org.apache.commons.numbers.gamma.LogBeta;

/**
 * Student's law of centre + scale · t, or of its exponential: the prediction of one more value from
 * a few normal or lognormal ones.
 *
 * <p>The exponential has no finite moments, nor has t a variance with two degrees of freedom. There
 * the mean and the deviation are those of the normal or lognormal law with the same centre and
 * scale. They only place the outputs and scale the searches, and no probability depends on them.
 */
public final class Student extends GivenMoments {
  private final double centre;
  private final double width;
  private final boolean logarithmic;

  /**
   * With ν degrees of freedom, t = √ν · sinh(y/2), and y is the logit of a symmetric beta variable.
   */
  private final Beta.Logit law;

  private final QuantileTable logit;

  private Student(
      Distribution like, double freedom, double centre, double scale, boolean logarithmic) {
    super(like.mean(), like.standardDeviation());
    this.centre = centre;
    this.logarithmic = logarithmic;
    width = scale * Math.sqrt(freedom);
    law = new Beta.Logit(freedom / 2, freedom / 2, LogBeta.value(freedom / 2, freedom / 2));
    logit = new QuantileTable(law, 0);
  }

  public static Student of(double freedom, double centre, double scale) {
    double sd = freedom > 2 ? scale * Math.sqrt(freedom / (freedom - 2)) : scale;
    return new Student(Normal.of(centre, sd), freedom, centre, scale, false);
  }

  /** The centre and the scale are those of the logarithm. */
  public static Student ofLogarithm(double freedom, double centre, double scale) {
    return new Student(Lognormal.withMedian(Math.exp(centre), scale), freedom, centre, scale, true);
  }

  @Override
  public double density(double x) {
    double y = logitOf(x);
    return Double.isInfinite(y) ? 0 : Math.exp(law.logDensity(y)) / slopeByLogit(y, x);
  }

  @Override
  public double cdf(double x) {
    double y = logitOf(x);
    return Double.isInfinite(y) ? (y > 0 ? 1 : 0) : Math.exp(law.logCdf(y));
  }

  @Override
  public double survival(double x) {
    double y = logitOf(x);
    return Double.isInfinite(y) ? (y > 0 ? 0 : 1) : Math.exp(law.logSurvival(y));
  }

  @Override
  public double fromStandardNormal(double u) {
    double value = centre + width * Math.sinh(logit.at(u) / 2);
    return logarithmic ? Math.exp(value) : value;
  }

  @Override
  public double slope(double u, double x) {
    double y = logit.at(u);
    return slopeByLogit(y, x) * logit.slope(u, y);
  }

  private double slopeByLogit(double y, double x) {
    return width * Math.cosh(y / 2) / 2 * (logarithmic ? x : 1);
  }

  private double logitOf(double x) {
    double ratio = ((logarithmic ? Math.log(Math.max(0, x)) : x) - centre) / width;
    return 2 * FastMath.asinh(ratio);
  }
}
