package org.betaframe.study.variable;

import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.study.input.Location;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.value.Value;

/** A random variable before it has a name: what {@code normal(…)} stands for. */
public record Law(String family, Distribution distribution, Unit unit, double nominal)
    implements Value {
  public Variable named(String name, Location location) {
    return new Variable(name, family, distribution, unit, nominal, location);
  }

  @Override
  public String describe() {
    return "a distribution";
  }
}
