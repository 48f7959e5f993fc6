package org.betaframe.study.section;

import org.betaframe.study.expression.Expr;
import org.betaframe.study.value.Value;

/** A cross-section, the same along its member. */
public interface Section extends Value {
  Expr modulus();

  Expr area();

  /** The second moment of area for bending in the frame's plane. */
  Expr inertia();

  default Expr axialStiffness() {
    return modulus().times(area());
  }

  default Expr bendingStiffness() {
    return modulus().times(inertia());
  }
}
