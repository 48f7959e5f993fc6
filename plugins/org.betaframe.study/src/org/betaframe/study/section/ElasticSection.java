package org.betaframe.study.section;

import org.betaframe.study.expression.Expr;

/** Stiffness and nothing else. */
public record ElasticSection(Expr modulus, Expr area, Expr inertia, Expr stiffness)
    implements Section {
  @Override
  public String describe() {
    return "an elastic section";
  }
}
