package org.betaframe.study.variable;

import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.study.input.Location;
import org.betaframe.study.unit.Unit;

/**
 * A random variable. Its numbers are in base units.
 *
 * @param family the name of its distribution in the catalogue
 * @param unit the unit to show it in
 * @param nominal the value that design formulas use; the mean unless another is given
 */
public record Variable(
    String name,
    String family,
    Distribution distribution,
    Unit unit,
    double nominal,
    Location location) {
  public double mean() {
    return distribution.mean();
  }

  public double standardDeviation() {
    return distribution.standardDeviation();
  }

  /** The value that the variable stays below with the given probability. */
  public double fractile(double probability) {
    return distribution.quantile(probability);
  }
}
