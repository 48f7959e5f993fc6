package org.betaframe.study.section;

import org.betaframe.study.expression.Expr;
import org.betaframe.study.value.Value;

/** Concrete, by its compressive strength in the structure. */
public record Concrete(Expr strength, Expr modulus) implements Value {
  @Override
  public String describe() {
    return "a concrete";
  }
}
