package org.betaframe.reliability.distribution;

/** A law that is made from its mean and standard deviation, and gives them back exactly. */
abstract class GivenMoments implements Distribution {
  final double mean;
  final double sd;

  GivenMoments(double mean, double sd) {
    this.mean = mean;
    this.sd = sd;
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double standardDeviation() {
    return sd;
  }
}
