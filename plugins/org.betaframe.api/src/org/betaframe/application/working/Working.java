package org.betaframe.application.working;

import java.util.List;
import org.betaframe.study.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The margin of one result at its design point.
 *
 * @param statement the check as it is written
 * @param source what the help of its built-in or library function says; may be empty
 * @param lines each after those that it uses, and the margin g last
 */
public record Working(String statement, String source, List<Line> lines) {
  /**
   * One step.
   *
   * @param formula in symbols; empty for a value that is given or that the analysis finds
   * @param numbers the formula with the value of each symbol, in N and m
   * @param value in N and m
   * @param unit the one to read it in, if its dimension is known
   * @param note its clause or its meaning; may be empty
   */
  public record Line(
      String symbol,
      String formula,
      String numbers,
      double value,
      @Nullable Unit unit,
      String note) {}
}
