package org.betaframe.study;

import org.betaframe.study.input.Location;
import org.jspecify.annotations.Nullable;

/**
 * A state of the structure.
 *
 * @param name such as {@code loss[C1_1]}
 * @param family the name as declared, such as {@code loss}
 * @param location null for {@code base}, which has no statement
 */
public record Scenario(String name, String family, @Nullable Location location) {
  public static final Scenario BASE = new Scenario("base", "base", null);
}
