package org.betaframe.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;

/** The worst result of each scenario, which is what a long table is searched for. */
public final class Weakest {
  private Weakest() {}

  /** In the order of the scenarios; by β less its target, over all sweep points and analyses. */
  public static List<Result> ofEachScenario(Results results) {
    Map<String, Result> worst = new LinkedHashMap<>();
    for (Result result : results.results()) {
      worst.merge(
          result.studyCase().scenario().name(), result, BinaryOperator.minBy(Rating.WORST_FIRST));
    }
    return List.copyOf(worst.values());
  }
}
