package org.betaframe.study.structure;

import org.betaframe.mechanics.model.Coordinates;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.Location;
import org.jspecify.annotations.Nullable;

/** A joint; x points right and y up. */
public record Node(String name, Expr x, Expr y, @Nullable Place place, @Nullable Location location)
    implements MemberOrNode {
  /** How far it lies to the right of another node. */
  Expr rightOf(Node other) {
    return difference(other.x, x);
  }

  /** How far it lies above another node. */
  Expr above(Node other) {
    return difference(other.y, y);
  }

  private static Expr difference(Expr from, Expr to) {
    return from.isConstant() && to.isConstant()
        ? Expr.constant(Coordinates.difference(from.atMean(), to.atMean()))
        : to.minus(from);
  }

  @Override
  public String describe() {
    return "a node";
  }
}
