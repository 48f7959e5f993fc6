package org.betaframe.study.structure;

import org.betaframe.study.expression.Expr;
import org.jspecify.annotations.Nullable;

/**
 * How a member is joined to its two nodes.
 *
 * @param startSpring in N·m/rad, between the member's start and its node; null if there is none
 */
public record MemberEnds(
    boolean hingedStart, boolean hingedEnd, @Nullable Expr startSpring, @Nullable Expr endSpring) {
  public static final MemberEnds RIGID = new MemberEnds(false, false, null, null);
}
