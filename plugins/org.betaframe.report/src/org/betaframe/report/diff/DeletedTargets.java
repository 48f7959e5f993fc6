package org.betaframe.report.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.betaframe.study.Case;
import org.betaframe.study.Study;
import org.betaframe.study.check.Check;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;

/**
 * Judges a study by the targets that it no longer has. That takes another run, because an analysis
 * looks harder at a result that has a target.
 */
public final class DeletedTargets {
  private final Map<List<Object>, Check> former = new HashMap<>();

  private DeletedTargets(Study before) {
    for (Case studyCase : before.cases()) {
      for (Check check : studyCase.checks()) {
        keys(studyCase, check).forEach(key -> former.putIfAbsent(key, check));
      }
    }
  }

  /** The results of the cases that lost a target, with it put back. With none, nothing is run. */
  public static List<Result> judge(Study before, Study now, Function<Study, Results> runner) {
    DeletedTargets targets = new DeletedTargets(before);
    List<Case> cases = new ArrayList<>();
    for (Case studyCase : now.cases()) {
      List<Check> checks =
          studyCase.checks().stream().map(check -> targets.restored(studyCase, check)).toList();
      if (count(checks) > count(studyCase.checks())) {
        cases.add(studyCase.withOnly(checks));
      }
    }
    return cases.isEmpty()
        ? List.of()
        : runner.apply(new Study(now.title(), cases, now.analyses())).results();
  }

  private static long count(List<Check> checks) {
    return checks.stream().filter(check -> check.target() != null).count();
  }

  private Check restored(Case studyCase, Check check) {
    return keys(studyCase, check).stream()
        .map(former::get)
        .filter(Objects::nonNull)
        .findFirst()
        .filter(old -> old.target() != null && check.target() == null)
        .map(
            old ->
                new Check(
                    check.name(), check.subject(), check.limit(), old.target(), check.location()))
        .orElse(check);
  }

  /** From the closest match to the loosest, since its sweep point or scenario may be new. */
  private static List<List<Object>> keys(Case studyCase, Check check) {
    String scenario = studyCase.scenario().name();
    return List.of(
        List.of(check.name(), scenario, studyCase.sweep()),
        List.of(check.name(), scenario),
        List.of(check.name()));
  }
}
