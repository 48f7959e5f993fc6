package org.betaframe.study.result;

import java.util.List;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.jspecify.annotations.Nullable;

/**
 * The global sensitivity of one check or output in one case.
 *
 * @param name of the check or output
 * @param reason why there are no indices; empty if there are
 * @param rSquared how much a regression explains; null for Sobol indices
 */
public record Sensitivities(
    Analysis analysis,
    Case situation,
    String name,
    @Nullable String member,
    Status status,
    String reason,
    List<Index> indices,
    @Nullable Double rSquared,
    long evaluations,
    List<String> warnings) {
  /**
   * One index of one variable, with its 95 % interval.
   *
   * @param measure "first", "total", "src" or "prcc"
   */
  public record Index(String variable, String measure, double value, Range interval) {}

  public Sensitivities {
    warnings = warnings.stream().map(Result::sentence).toList();
  }
}
