package org.betaframe.study.section;

import org.betaframe.study.expression.Expr;
import org.betaframe.study.value.Value;

/** Structural or reinforcing steel. */
public record Steel(Expr yieldStress, Expr modulus) implements Value {
  @Override
  public String describe() {
    return "a steel";
  }
}
