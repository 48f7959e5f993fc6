package org.betaframe.study.value;

import org.betaframe.study.expression.Expr;

/** The outcome of a comparison: a formula that is 1 where it holds and 0 elsewhere. */
public record Condition(Expr formula) implements Value {
  public static Condition of(boolean holds) {
    return new Condition(holds ? Expr.ONE : Expr.ZERO);
  }

  @Override
  public String describe() {
    return "a condition";
  }
}
