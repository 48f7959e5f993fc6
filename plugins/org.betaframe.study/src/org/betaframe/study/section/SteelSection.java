package org.betaframe.study.section;

import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;

/** A compact steel section, which resists its plastic moment Z fy of either sign. */
public record SteelSection(Expr area, Expr inertia, Expr plasticModulus, Steel steel)
    implements ResistingSection {
  @Override
  public Expr modulus() {
    return steel.modulus();
  }

  @Override
  public Expr resistingMoment(boolean bottomStretched) {
    return notNegative(plasticModulus).times(notNegative(steel.yieldStress()));
  }

  private static Expr notNegative(Expr formula) {
    return Expr.of(Arithmetic.MAX, formula, Expr.ZERO);
  }

  @Override
  public String describe() {
    return "a steel section";
  }
}
