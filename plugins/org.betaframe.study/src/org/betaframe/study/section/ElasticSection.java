package org.betaframe.study.section;

import org.betaframe.study.expression.Expr;
import org.jspecify.annotations.Nullable;

/** Stiffness and nothing else. */
public record ElasticSection(
    Expr modulus,
    Expr area,
    Expr inertia,
    Expr stiffness,
    @Nullable Expr shearRigidity,
    Transverse transverse)
    implements Section {
  @Override
  public String describe() {
    return "an elastic section";
  }

  @Override
  public Expr weakInertia() {
    return Transverse.needed(transverse.inertia(), "I_weak");
  }

  @Override
  public Expr torsionConstant() {
    return Transverse.needed(transverse.torsion(), "J");
  }

  @Override
  public Expr shearModulus() {
    return Transverse.needed(transverse.shearModulus(), "G");
  }

  @Override
  public @Nullable Expr weakShearRigidity() {
    return transverse.shearRigidity();
  }
}
