package org.betaframe.study.check;

import java.util.List;
import org.betaframe.study.expression.Expr;

/**
 * What a design code's check knows beyond its margin.
 *
 * @param ratios the left-hand side of each of its formulas, which fails at 1
 * @param breaches a clause for each way in which the member is outside the range of those formulas
 * @param exclusions what the check does not cover
 */
public record CodeCheck(List<Ratio> ratios, List<String> breaches, List<String> exclusions) {
  /** A load effect over its resistance, with the name of that mode. */
  public record Ratio(String mode, Expr formula) {}
}
