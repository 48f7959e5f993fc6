package org.betaframe.study.run;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.study.Analysis;
import org.betaframe.study.check.Check;
import org.betaframe.study.result.Result;

/** The first-order reliability method, on each check in the variables that reach it. */
public record FormMethod() implements Method {
  /** Checks that share a solver. The number is fixed, so that threads cannot change a result. */
  private static final int BATCH = 8;

  @Override
  public String name() {
    return "form";
  }

  @Override
  public List<Result> analyse(Analysis analysis, PreparedCase prepared, Execution execution) {
    List<Check> checks = prepared.situation().checks();
    List<List<Check>> batches = new ArrayList<>();
    for (int first = 0; first < checks.size(); first += BATCH) {
      batches.add(checks.subList(first, Math.min(checks.size(), first + BATCH)));
    }
    return execution.map(batches, batch -> analyse(analysis, batch, prepared, execution)).stream()
        .flatMap(List::stream)
        .toList();
  }

  private static List<Result> analyse(
      Analysis analysis, List<Check> batch, PreparedCase prepared, Execution execution) {
    Evaluator evaluator = prepared.newEvaluator();
    List<Result> results = new ArrayList<>();
    for (Check check : batch) {
      results.add(new FormCheck(analysis, check, prepared, evaluator).search(execution));
      execution.finished(1);
    }
    return results;
  }
}
