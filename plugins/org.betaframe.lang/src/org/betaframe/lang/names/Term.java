package org.betaframe.lang.names;

import org.betaframe.study.input.Location;
import org.betaframe.study.value.Value;

/**
 * A value with the name that the text gives it, for a report that works a formula through.
 *
 * @param place of the expression that it comes from
 */
public record Term(String name, Origin origin, Value value, Location place) {
  /** Where a name comes from. If one value has several, the first of these describes it best. */
  public enum Origin {
    DECLARATION,
    ARGUMENT,
    FUNCTION
  }
}
