package org.betaframe.study.finding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The global sensitivity of one formula.
 *
 * @param reason why there are no indices; empty if there are
 * @param rSquared how much a regression explains; null for Sobol indices
 */
public record Indices(
    Status status,
    String reason,
    List<Index> values,
    @Nullable Double rSquared,
    long evaluations,
    List<String> warnings) {
  /**
   * One index of one variable, with its 95 % interval.
   *
   * @param measure "first", "total", "src" or "prcc"
   */
  public record Index(String variable, String measure, double value, Range interval) {}

  public Indices {
    warnings = Sentences.of(warnings);
  }
}
