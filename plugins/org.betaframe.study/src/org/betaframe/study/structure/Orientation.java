package org.betaframe.study.structure;

import org.betaframe.study.expression.Expr;

/**
 * How a member's section stands.
 *
 * @param roll in rad, about the member by the right-hand rule
 * @param flat whether its frame lies in one plane across z. It then has the signs of a plane frame,
 *     and else its top is up however it is drawn
 * @param weak whether its responses and its section are those for bending about the weak axis
 */
public record Orientation(Expr roll, boolean flat, boolean weak) {
  public static final Orientation PLANE = new Orientation(Expr.ZERO, true, false);
}
