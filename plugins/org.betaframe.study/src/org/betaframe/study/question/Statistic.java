package org.betaframe.study.question;

import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Question;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.unit.Unit;

/**
 * The mean, the standard deviation or a quantile of a formula of one case, given its observations.
 *
 * @param frame the one that the formula reads
 * @param probability of a quantile
 * @param unit to speak of it in
 */
public record Statistic(
    CaseKey key, Expr formula, FrameModel frame, Measure measure, double probability, Unit unit)
    implements Question {
  /** Which figure of the law. */
  public enum Measure {
    MEAN,
    DEVIATION,
    QUANTILE
  }
}
