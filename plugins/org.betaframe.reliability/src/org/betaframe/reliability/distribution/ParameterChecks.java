package org.betaframe.reliability.distribution;

import org.betaframe.reliability.Messages;

/** The checks that the factories of all families share. */
final class ParameterChecks {
  private ParameterChecks() {}

  static void checkMoments(double mean, double sd) {
    if (!Double.isFinite(mean)) {
      throw new IllegalArgumentException(
          "the mean must be a finite number, but is " + Messages.number(mean));
    }
    if (sd == 0) {
      throw new IllegalArgumentException(
          "the standard deviation is zero; give a positive one, or write the value as a constant");
    }
    if (!(sd > 0 && Double.isFinite(sd))) {
      throw new IllegalArgumentException(
          "the standard deviation must be positive and finite, but is " + Messages.number(sd));
    }
  }

  /** For a family of positive values. Returns the coefficient of variation. */
  static double checkPositive(String family, double mean, double sd) {
    if (mean <= 0) {
      throw new IllegalArgumentException(
          "a "
              + family
              + " variable is always positive, so its mean must be too;"
              + " for a negative quantity, give its size and put the minus sign where it is used");
    }
    checkMoments(mean, sd);
    double cov = sd / mean;
    if (cov < 1e-6 || cov > 100) {
      throw new IllegalArgumentException(
          "the coefficient of variation of a "
              + family
              + " variable must lie between 0.000001 and 100, but is "
              + Messages.number(cov));
    }
    return cov;
  }

  static void checkBounds(double min, double max) {
    if (!Double.isFinite(max - min)) {
      throw new IllegalArgumentException("min and max must be finite numbers");
    }
    if (min >= max) {
      throw new IllegalArgumentException("min must be less than max");
    }
  }
}
