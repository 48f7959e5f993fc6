package org.betaframe.study.structure;

import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.Location;
import org.jspecify.annotations.Nullable;

/** A joint; x points right and y up. */
public record Node(String name, Expr x, Expr y, @Nullable Place place, @Nullable Location location)
    implements Element {
  @Override
  public String describe() {
    return "a node";
  }
}
