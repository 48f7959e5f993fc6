package org.betaframe.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betaframe.study.Case;
import org.betaframe.study.finding.Indices;
import org.betaframe.study.result.Sensitivities;

/** What one analysis of global sensitivity found for one check or output. */
public final class SensitivityResult {
  private final Sensitivities row;

  SensitivityResult(Sensitivities row) {
    this.row = row;
  }

  public String analysis() {
    return row.analysis().name();
  }

  public String scenario() {
    return row.studyCase().scenario().name();
  }

  /** The value of each sweep, in N, m and rad. */
  public Map<String, Double> sweep() {
    return CheckResult.byName(row.studyCase().sweep(), Case.Setting::name, Case.Setting::value);
  }

  /** Of the check or the output. */
  public String name() {
    return row.name();
  }

  public Optional<String> member() {
    return Optional.ofNullable(row.member());
  }

  /** As in JSON: "ok", or why there are no indices. */
  public String status() {
    return row.status().key();
  }

  /** Why there are no indices; empty if there are. */
  public Optional<String> reason() {
    return Optional.of(row.reason()).filter(reason -> !reason.isEmpty());
  }

  /**
   * By variable, for the measure "first", "total", "src" or "prcc"; empty for one that the analysis
   * does not give.
   */
  public Map<String, Double> indices(String measure) {
    return CheckResult.byName(
        row.indices().stream().filter(index -> index.measure().equals(measure)).toList(),
        Indices.Index::variable,
        Indices.Index::value);
  }

  /** Sentences that must be shown with the indices. */
  public List<String> warnings() {
    return row.warnings();
  }
}
