package org.betaframe.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.betaframe.study.check.Check;

/**
 * Everything that a file asks for, with no names left to look up.
 *
 * @param title empty if the file has none
 * @param cases by sweep point, then by scenario, with {@code base} first
 */
public record Study(String title, List<Case> cases, List<Analysis> analyses) {
  /** A study of some checks of one case by one method, and of nothing else. */
  public static Study of(Case whole, List<Check> checks, MethodSpec method) {

    return new Study(
        "",
        List.of(whole.withOnly(checks)),
        List.of(new Analysis(method.name(), method, Set.of(), Set.of(), null)));
  }

  public Study {
    cases = List.copyOf(cases);
    analyses = List.copyOf(analyses);
  }

  /** A check with a target that no analysis covers in its case. */
  public record Unjudged(Case studyCase, Check check) {
    public String reason() {
      return "no analysis covers '"
          + check.name()
          + "' in "
          + studyCase.scenario().name()
          + ", so its target is not shown to be met";
    }
  }

  /** The targets that are not met because nothing analyses them. */
  public List<Unjudged> unjudged() {
    List<Unjudged> unjudged = new ArrayList<>();
    for (Case studyCase : cases) {
      List<Analysis> judging =
          analyses.stream()
              .filter(each -> each.method().givesBeta() && each.covers(studyCase.scenario()))
              .toList();
      studyCase.checks().stream()
          .filter(
              check ->
                  check.target() != null && judging.stream().noneMatch(each -> each.covers(check)))
          .forEach(check -> unjudged.add(new Unjudged(studyCase, check)));
    }
    return unjudged;
  }
}
