package org.betaframe.study.observation;

import java.util.List;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.value.Condition;
import org.betaframe.study.value.Value;

/**
 * What {@code measured(…)} and its like stand for: observations in the numbering of the scenario in
 * which they were made.
 *
 * @param survival whether the formulas are the margins of checks
 */
public record Observed(
    String scenario, List<Expr> formulas, List<Double> readings, double error, boolean survival)
    implements Value {
  /** That a condition held in a scenario. */
  public static Observed holding(Condition condition, String scenario) {
    return new Observed(scenario, parts(margin(condition.formula(), true)), List.of(), 0, false);
  }

  /** The operands of a min(…), which are all positive if it is. */
  private static List<Expr> parts(Expr margin) {
    return margin.operation() == Arithmetic.MIN
        ? margin.operands().stream().flatMap(operand -> parts(operand).stream()).toList()
        : List.of(margin);
  }

  /** Positive where a condition holds, or else where it does not. */
  private static Expr margin(Expr condition, boolean holds) {
    List<Expr> operands = condition.operands();
    if (condition.isConstant()) {
      return Expr.constant((condition.atMean() != 0) == holds ? 1 : -1);
    }
    if (condition.operation() == Arithmetic.LESS
        || condition.operation() == Arithmetic.LESS_OR_EQUAL) {
      return operands.get(holds ? 1 : 0).minus(operands.get(holds ? 0 : 1));
    }
    if (condition.operation() == Arithmetic.NOT) {
      return margin(operands.get(0), !holds);
    }
    if (condition.operation() == Arithmetic.AND || condition.operation() == Arithmetic.OR) {
      Expr first = margin(operands.get(0), holds);
      Expr second = margin(operands.get(1), holds);
      return (condition.operation() == Arithmetic.AND) == holds
          ? first.min(second)
          : first.max(second);
    }
    throw new InputException(
        "no reading is exact; write measured(x, value, sd = …), or an inequality");
  }

  @Override
  public String describe() {
    return "an observation";
  }
}
