package org.betaframe.study.variable;

import java.util.List;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.distribution.Normal;
import org.betaframe.study.input.Location;
import org.betaframe.study.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A random variable. Its numbers are in base units.
 *
 * @param family the name of its distribution in the catalogue
 * @param unit the unit to show it in
 * @param site null unless it is one of a group
 * @param nominal the value that design formulas use; the mean unless another is given
 */
public record Variable(
    String name,
    String family,
    Distribution distribution,
    Unit unit,
    double nominal,
    Location location,
    @Nullable Site site) {
  /**
   * Where a variable belongs, if each of some members or nodes has its own.
   *
   * @param group the name that they share
   * @param middle the coordinates of the element's middle, at the mean
   */
  public record Site(String group, String element, List<Double> middle) {
    public double distance(Site other) {
      double squares = 0;
      for (int axis = 0; axis < middle.size(); axis++) {
        double offset = middle.get(axis) - other.middle.get(axis);
        squares += offset * offset;
      }
      return Math.sqrt(squares);
    }
  }

  /** A count of years, with its present value for the mean. Its law is never used. */
  public static Variable age(String name, double now, Location location) {
    return new Variable(name, "age", Normal.of(now, 1), Unit.ONE, now, location, null);
  }

  /** The name that it was declared by: R for R[B1_1]. */
  public String group() {
    return site == null ? name : site.group;
  }

  /** The same variable with a law that is derived from its own, such as "updated". */
  public Variable with(String derivation, Distribution law) {
    return new Variable(name, derivation + " " + family, law, unit, nominal, location, site);
  }

  /**
   * The same variable as another case knows it, where it belongs to the scenario of an observation.
   */
  public Variable of(String scenario) {
    return new Variable(
        name + " in " + scenario,
        family,
        distribution,
        unit,
        nominal,
        location,
        site == null ? null : new Site(site.group + " in " + scenario, site.element, site.middle));
  }

  public double mean() {
    return distribution.mean();
  }

  public double standardDeviation() {
    return distribution.standardDeviation();
  }

  public double density(double value) {
    return distribution.density(value);
  }

  /** The value that the variable stays below with the given probability. */
  public double fractile(double probability) {
    return distribution.quantile(probability);
  }
}
