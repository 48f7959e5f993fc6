package org.betaframe.study.section;

import org.betaframe.study.expression.Expr;
import org.jspecify.annotations.Nullable;

/** Stiffness and nothing else. */
public record ElasticSection(
    Expr modulus, Expr area, Expr inertia, Expr stiffness, @Nullable Expr shearRigidity)
    implements Section {
  @Override
  public String describe() {
    return "an elastic section";
  }
}
