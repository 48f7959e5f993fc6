package org.betaframe.study.result;

import java.util.List;
import org.betaframe.study.Analysis;
import org.betaframe.study.Study;
import org.betaframe.study.finding.Status;

/**
 * All that a run of a study found.
 *
 * @param results by analysis, case, check and member
 * @param outputs by case and output
 * @param deferred the long analyses that this run left out, in whole or in part
 * @param laws of the variables that observations change, for each case that has observations of its
 *     own
 */
public record Results(
    Study study,
    List<Result> results,
    List<OutputValue> outputs,
    List<Sensitivities> sensitivities,
    List<Analysis> deferred,
    List<Statistics> statistics,
    List<UpdatedLaw> laws) {
  public Results(Study study, List<Result> results, List<OutputValue> outputs) {
    this(study, results, outputs, List.of(), List.of(), List.of(), List.of());
  }

  /** Whether a run with the long work would add anything. */
  public boolean isPartial() {
    return !deferred.isEmpty()
        || outputs.stream().anyMatch(output -> output.status() == Status.NOT_RUN);
  }

  public Results {
    results = List.copyOf(results);
    outputs = List.copyOf(outputs);
  }

  public boolean hasUnanswered() {
    return results.stream().anyMatch(result -> result.finding().status().isUnanswered())
        || outputs.stream().anyMatch(output -> output.status().isUnanswered())
        || statistics.stream().anyMatch(row -> row.found().status().isUnanswered())
        || sensitivities.stream().anyMatch(row -> row.status().isUnanswered());
  }

  /** Whether a target is missed or not shown to be met, be it for want of an analysis. */
  public boolean missesTarget() {
    return results.stream().anyMatch(Result::missesTarget) || !study.unjudged().isEmpty();
  }
}
