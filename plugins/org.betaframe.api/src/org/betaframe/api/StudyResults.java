package org.betaframe.api;

import java.util.List;
import org.betaframe.study.result.Results;

/** All that a run found, in the order of the command line's JSON. */
public final class StudyResults {
  private final Results results;
  private final List<String> messages;

  StudyResults(Results results, List<String> messages) {
    this.results = results;
    this.messages = messages;
  }

  /** A row for each analysis, sweep point, scenario, check and member. */
  public List<CheckResult> checks() {
    return results.results().stream().map(CheckResult::new).toList();
  }

  /** A row for each sweep point, scenario and output. */
  public List<OutputResult> outputs() {
    return results.outputs().stream().map(OutputResult::new).toList();
  }

  /** A row for each analysis of global sensitivity, sweep point, scenario, and check or output. */
  public List<SensitivityResult> sensitivities() {
    return results.sensitivities().stream().map(SensitivityResult::new).toList();
  }

  /** Whether every target is shown to be met. */
  public boolean meetsTargets() {
    return !results.missesTarget();
  }

  /** The warnings and notes on the input, each as {@code file:line:column: warning: …}. */
  public List<String> messages() {
    return messages;
  }
}
