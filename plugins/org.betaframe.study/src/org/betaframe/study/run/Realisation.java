package org.betaframe.study.run;

import org.betaframe.study.Case;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.result.DesignPoint;
import org.jspecify.annotations.Nullable;

/** Values for all variables of a case, at which the formulas of its structure are numbers. */
public final class Realisation {
  private final double[] values;
  private final Evaluator evaluator;

  /** The design point's variables are at it, and all others at their means. */
  public Realisation(Case situation, @Nullable DesignPoint designPoint) {
    values = situation.variables().means();
    if (designPoint != null) {
      designPoint
          .coordinates()
          .forEach(coordinate -> values[coordinate.index()] = coordinate.value());
    }
    evaluator = new PreparedCase(situation).newEvaluator();
  }

  public double of(Expr formula) {
    return formula.isConstant() ? formula.atMean() : evaluator.value(formula, values);
  }

  public double ofVariable(int index) {
    return values[index];
  }
}
