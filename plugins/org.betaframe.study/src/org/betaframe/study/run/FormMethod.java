package org.betaframe.study.run;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.study.Analysis;
import org.betaframe.study.check.Check;
import org.betaframe.study.result.Result;

/** FORM and SORM, on each check in the variables that reach it. */
public record FormMethod(Depth depth) implements Method {
  /** How far the method goes. */
  public enum Depth {
    NEAREST,
    ALL_POINTS,
    SECOND_ORDER
  }

  /** Checks that share a solver. The number is fixed, so that threads cannot change a result. */
  private static final int BATCH = 8;

  @Override
  public String name() {
    return depth == Depth.SECOND_ORDER ? "sorm" : "form";
  }

  @Override
  public List<Result> analyse(
      Analysis analysis, List<Check> checks, PreparedCase prepared, Execution execution) {
    List<List<Check>> batches = new ArrayList<>();
    for (int first = 0; first < checks.size(); first += BATCH) {
      batches.add(checks.subList(first, Math.min(checks.size(), first + BATCH)));
    }
    return execution
        .map(batches, batch -> analyseBatch(analysis, batch, prepared, execution))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Result> analyseBatch(
      Analysis analysis, List<Check> batch, PreparedCase prepared, Execution execution) {
    Evaluator evaluator = prepared.newQuickEvaluator();
    List<Result> results = new ArrayList<>();
    for (Check check : batch) {
      results.add(
          new Approximation(analysis, check, prepared, evaluator, execution, depth).result());
      execution.finished(1);
    }
    return results;
  }
}
