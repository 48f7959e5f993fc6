package org.betaframe.study.structure;

import org.betaframe.mechanics.model.Coordinates;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.Location;
import org.jspecify.annotations.Nullable;

/** A joint; x points right, y up and z at the viewer. */
public record Node(
    String name, Expr x, Expr y, Expr z, @Nullable Place place, @Nullable Location location)
    implements MemberOrNode {
  /** How far it lies to the right of another node. */
  Expr rightOf(Node other) {
    return difference(other.x, x);
  }

  /** How far it lies above another node. */
  Expr above(Node other) {
    return difference(other.y, y);
  }

  /** Where it lies, seen from another node. */
  public SpaceVector from(Node other) {
    return new SpaceVector(
        exactDifference(other.x, x), exactDifference(other.y, y), exactDifference(other.z, z));
  }

  Node movedBy(SpaceVector shift) {
    SpaceVector moved = new SpaceVector(x, y, z).plus(shift);
    return new Node(name, moved.x(), moved.y(), moved.z(), place, location);
  }

  private static Expr exactDifference(Expr from, Expr to) {
    return from.equals(to) ? Expr.ZERO : difference(from, to);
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
