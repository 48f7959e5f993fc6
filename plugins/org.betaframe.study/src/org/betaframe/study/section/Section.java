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

  /**
   * The second moment of area for bending in the frame's plane, or in space about its strong axis.
   */
  Expr inertia();

  default Expr axialStiffness() {
    return modulus().times(area());
  }

  /** The factor on EI and GJ that stands for cracking in an elastic analysis. */
  default Expr stiffness() {
    return Expr.ONE;
  }

  default Expr bendingStiffness() {
    return cracked(modulus().times(inertia()));
  }

  /**
   * The second moment of area about its weak axis, which is the other one. Like all that only a
   * space frame needs, it throws {@link InputException} if the section was given none.
   */
  Expr weakInertia();

  /** St Venant's. */
  Expr torsionConstant();

  Expr shearModulus();

  default Expr weakStiffness() {
    return cracked(modulus().times(weakInertia()));
  }

  /** GJ. */
  default Expr torsionalStiffness() {
    return cracked(shearModulus().times(torsionConstant()));
  }

  /** As {@link #shearRigidity}, for bending about the weak axis. */
  default @Nullable Expr weakShearRigidity() {
    return null;
  }

  /**
   * The section as it is checked for bending about its weak axis. It has a resistance only if that
   * is known.
   */
  default Section turned() {
    return new ElasticSection(
        modulus(), area(), weakInertia(), stiffness(), weakShearRigidity(), Transverse.UNKNOWN);
  }

  private Expr cracked(Expr gross) {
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
