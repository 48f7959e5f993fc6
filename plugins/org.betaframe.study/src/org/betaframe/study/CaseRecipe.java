package org.betaframe.study;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Names a case to any compilation of the same text.
 *
 * @param values of sweeps and of lets outside all scenarios, in base units
 */
public record CaseRecipe(String scenario, Map<String, Double> values) {
  public CaseRecipe {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }
}
