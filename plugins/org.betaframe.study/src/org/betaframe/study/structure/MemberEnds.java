package org.betaframe.study.structure;

import org.betaframe.study.expression.Expr;
import org.jspecify.annotations.Nullable;

/**
 * How a member is joined to its two nodes.
 *
 * @param startSpring in N·m/rad, between the member's start and its node; null if there is none
 * @param tie whether they pass on nothing but tension
 */
public record MemberEnds(
    boolean hingedStart,
    boolean hingedEnd,
    @Nullable Expr startSpring,
    @Nullable Expr endSpring,
    boolean tie) {
  public static final MemberEnds RIGID = new MemberEnds(false, false, null, null, false);
  public static final MemberEnds PINNED = new MemberEnds(true, true, null, null, false);
  public static final MemberEnds TIE = new MemberEnds(true, true, null, null, true);
}
