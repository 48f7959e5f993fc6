package org.betaframe.study;

import java.util.Set;
import org.betaframe.study.input.Location;
import org.betaframe.study.run.Method;
import org.jspecify.annotations.Nullable;

/**
 * A method to apply to every check.
 *
 * @param scenarios the names of scenarios or of their families; empty for all
 * @param location null for the analysis that a study without one is given
 */
public record Analysis(
    String name, Method method, Set<String> scenarios, @Nullable Location location) {
  public boolean covers(Scenario scenario) {
    return scenarios.isEmpty()
        || scenarios.contains(scenario.name())
        || scenarios.contains(scenario.family());
  }
}
