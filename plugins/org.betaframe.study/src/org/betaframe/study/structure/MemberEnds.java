package org.betaframe.study.structure;

import org.betaframe.study.expression.Expr;
import org.jspecify.annotations.Nullable;

/**
 * How a member is joined to its two nodes.
 *
 * @param strong for bending about its strong axis
 * @param freeToTwist whether they pass on no torsion
 * @param tie whether they pass on nothing but tension
 */
public record MemberEnds(Bending strong, Bending weak, boolean freeToTwist, boolean tie) {
  /**
   * The two ends in one plane.
   *
   * @param startSpring in N·m/rad, between the member's start and its node; null if there is none
   */
  public record Bending(
      boolean hingedStart,
      boolean hingedEnd,
      @Nullable Expr startSpring,
      @Nullable Expr endSpring) {}

  private static final Bending CLAMPED = new Bending(false, false, null, null);
  private static final Bending HINGED = new Bending(true, true, null, null);

  public static final MemberEnds RIGID = new MemberEnds(CLAMPED, CLAMPED, false, false);
  public static final MemberEnds PINNED = new MemberEnds(HINGED, HINGED, true, false);
  public static final MemberEnds TIE = new MemberEnds(HINGED, HINGED, true, true);

  public @Nullable Expr startSpring() {
    return strong.startSpring;
  }

  public @Nullable Expr endSpring() {
    return strong.endSpring;
  }

  MemberEnds turned() {
    return new MemberEnds(/* strong= */ weak, /* weak= */ strong, freeToTwist, tie);
  }
}
