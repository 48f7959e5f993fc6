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

  @Override
  public String name() {
    return depth == Depth.SECOND_ORDER ? "sorm" : "form";
  }

  @Override
  public List<Result> analyse(
      Analysis analysis, List<Check> checks, PreparedCase prepared, Execution execution) {
    return Scrutiny.inBatches(
        checks, execution, batch -> analyseBatch(analysis, batch, prepared, execution));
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
