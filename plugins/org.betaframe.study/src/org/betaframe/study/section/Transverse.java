package org.betaframe.study.section;

import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What was said of a section for its use in space. Each is null if it was left out.
 *
 * @param inertia about the weak axis
 * @param torsion St Venant's constant
 * @param shearRigidity for bending about the weak axis
 * @param plasticModulus about the weak axis
 */
public record Transverse(
    @Nullable Expr inertia,
    @Nullable Expr torsion,
    @Nullable Expr shearModulus,
    @Nullable Expr shearRigidity,
    @Nullable Expr plasticModulus) {
  public static final Transverse UNKNOWN = new Transverse(null, null, null, null, null);

  /** One of its components, which a space frame cannot do without. */
  static Expr needed(@Nullable Expr value, String argument) {
    if (value == null) {
      throw new InputException("in a space frame, a section needs '" + argument + "'");
    }
    return value;
  }
}
