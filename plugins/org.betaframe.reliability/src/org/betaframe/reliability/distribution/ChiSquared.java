package org.betaframe.reliability.distribution;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The law of a sum of squares of independent standard normal variables. */
public final class ChiSquared {
  private ChiSquared() {}

  /** The probability of a larger sum of so many squares; 1 if there are none. */
  public static double survival(double sum, int squares) {
    return squares == 0 || sum <= 0 ? 1 : RegularizedGamma.Q.value(squares / 2.0, sum / 2);
  }
}
