package org.betaframe.study.section;

import org.betaframe.study.expression.Expr;

/** A section that carries axial force alone. */
public record BarSection(Expr modulus, Expr area) implements Section {
  @Override
  public Expr inertia() {
    return Expr.ZERO;
  }

  @Override
  public String describe() {
    return "a bar section";
  }

  @Override
  public Expr weakInertia() {
    return Expr.ZERO;
  }

  @Override
  public Expr torsionConstant() {
    return Expr.ZERO;
  }

  @Override
  public Expr shearModulus() {
    return Expr.ZERO;
  }

  @Override
  public Section turned() {
    return this;
  }
}
