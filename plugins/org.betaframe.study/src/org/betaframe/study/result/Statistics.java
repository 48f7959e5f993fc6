package org.betaframe.study.result;

import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.finding.Summary;
import org.betaframe.study.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The sampled law of one output, or of one check's margin, in one case.
 *
 * @param unit to show it in
 */
public record Statistics(
    Analysis analysis,
    Case studyCase,
    String name,
    @Nullable String member,
    Unit unit,
    Summary found) {
  /** "tip", or "sag[B1_1]". */
  public String label() {
    return member == null ? name : name + "[" + member + "]";
  }
}
