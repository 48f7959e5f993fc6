package org.betaframe.study.variable;

import java.util.OptionalDouble;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.study.input.Location;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.value.Value;

/**
 * A random variable before it has a name: what {@code normal(…)} stands for.
 *
 * @param stated its nominal value, if the text gives one
 */
public record Law(String family, Distribution distribution, Unit unit, OptionalDouble stated)
    implements Value {
  /** The mean, unless another value is stated. */
  public double nominal() {
    return stated.orElse(distribution.mean());
  }

  public Variable named(String name, Location location) {
    return new Variable(name, family, distribution, unit, nominal(), location, null);
  }

  /** The variable that one member or node has of its own. */
  public Variable on(Variable.Site site, Location location) {
    return new Variable(
        site.group() + "[" + site.element() + "]",
        family,
        distribution,
        unit,
        nominal(),
        location,
        site);
  }

  @Override
  public String describe() {
    return "a distribution";
  }
}
