package org.betaframe.study.result;

import java.util.List;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.finding.Indices;
import org.betaframe.study.finding.Status;
import org.jspecify.annotations.Nullable;

/**
 * The global sensitivity of one check or output in one case.
 *
 * @param name of the check or output
 */
public record Sensitivities(
    Analysis analysis, Case studyCase, String name, @Nullable String member, Indices found) {
  public Status status() {
    return found.status();
  }

  /** Why there are no indices; empty if there are. */
  public String reason() {
    return found.reason();
  }

  public List<Indices.Index> indices() {
    return found.values();
  }

  public List<String> warnings() {
    return found.warnings();
  }
}
