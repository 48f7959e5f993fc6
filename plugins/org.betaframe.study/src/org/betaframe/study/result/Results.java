package org.betaframe.study.result;

import java.util.List;
import org.betaframe.study.Study;

/**
 * All that a run of a study found.
 *
 * @param results by analysis, case, check and member
 * @param outputs by case and output
 */
public record Results(Study study, List<Result> results, List<OutputValue> outputs) {
  public Results {
    results = List.copyOf(results);
    outputs = List.copyOf(outputs);
  }

  public boolean hasUnanswered() {
    return results.stream().anyMatch(result -> result.finding().status().isUnanswered())
        || outputs.stream().anyMatch(output -> output.status().isUnanswered());
  }

  public boolean missesTarget() {
    return results.stream().anyMatch(Result::missesTarget);
  }
}
