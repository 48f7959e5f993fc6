package org.betaframe.study;

import java.util.List;
import java.util.Set;
import org.betaframe.study.check.Check;
import org.betaframe.study.run.Method;

/**
 * Everything that a file asks for, with no names left to look up.
 *
 * @param title empty if the file has none
 * @param cases by sweep point, then by scenario, with {@code base} first
 */
public record Study(String title, List<Case> cases, List<Analysis> analyses) {
  /** A study of some checks of one case by one method, and of nothing else. */
  public static Study of(Case whole, List<Check> checks, Method method) {
    Case part =
        new Case(
            whole.scenario(),
            whole.sweep(),
            whole.variables(),
            whole.model(),
            checks,
            List.of(),
            whole.requirements());
    return new Study(
        "", List.of(part), List.of(new Analysis(method.name(), method, Set.of(), Set.of(), null)));
  }

  public Study {
    cases = List.copyOf(cases);
    analyses = List.copyOf(analyses);
  }
}
