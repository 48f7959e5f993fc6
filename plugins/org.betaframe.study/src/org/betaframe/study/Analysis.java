package org.betaframe.study;

import java.util.List;
import java.util.Set;
import org.betaframe.study.check.Check;
import org.betaframe.study.input.Location;
import org.jspecify.annotations.Nullable;

/**
 * A method to apply to checks.
 *
 * @param scenarios the names of scenarios or of their families; empty for all
 * @param checks the names of checks, or for a sensitivity also of outputs; empty for all checks
 * @param location null for the analysis that a study without one is given
 */
public record Analysis(
    String name,
    MethodSpec method,
    Set<String> scenarios,
    Set<String> checks,
    @Nullable Location location) {
  public boolean covers(Scenario scenario) {
    return scenarios.isEmpty()
        || scenarios.contains(scenario.name())
        || scenarios.contains(scenario.family());
  }

  public boolean covers(Check check) {
    return checks.isEmpty() || checks.contains(check.name());
  }

  /** The checks of a case that it applies to. */
  public List<Check> checksOf(Case studyCase) {
    return covers(studyCase.scenario())
        ? studyCase.checks().stream().filter(this::covers).toList()
        : List.of();
  }
}
