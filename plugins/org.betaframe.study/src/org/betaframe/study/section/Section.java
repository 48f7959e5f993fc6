package org.betaframe.study.section;

import java.util.function.ToIntFunction;
import org.betaframe.mechanics.section.LayeredSection;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/** A cross-section, the same along its member. */
public interface Section extends Value {
  Expr modulus();

  Expr area();

  /** The second moment of area for bending in the frame's plane. */
  Expr inertia();

  default Expr axialStiffness() {
    return modulus().times(area());
  }

  /** The factor on EI that stands for cracking in an elastic analysis. */
  default Expr stiffness() {
    return Expr.ONE;
  }

  default Expr bendingStiffness() {
    Expr gross = modulus().times(inertia());
    return stiffness().isConstant() ? gross.times(stiffness().atMean()) : gross.times(stiffness());
  }

  /** G times the shear area; null if it does not deform in shear. */
  default @Nullable Expr shearRigidity() {
    return null;
  }

  /**
   * Its fibres for the nonlinear solver, about its centroid; null if it stays elastic.
   *
   * @param slots numbers each formula
   * @param upright whether a positive moment stretches its bottom
   */
  default @Nullable LayeredSection layers(ToIntFunction<Expr> slots, boolean upright) {
    return null;
  }
}
