package org.betaframe.study.building;

import org.betaframe.study.expression.Expr;
import org.betaframe.study.structure.Member;
import org.betaframe.study.value.Value;

/** A column that is lost at once, so that the bays beside it carry their weight times a factor. */
public record SuddenLoss(Member column, Expr factor) implements Value {
  @Override
  public String describe() {
    return "the sudden loss of a column";
  }
}
