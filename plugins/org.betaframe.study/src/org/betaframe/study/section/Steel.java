package org.betaframe.study.section;

import java.util.function.ToIntFunction;
import org.betaframe.mechanics.material.Material;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.value.Value;

/**
 * Structural or reinforcing steel.
 *
 * @param hardening the stress at rupture over the yield stress, for the nonlinear solver
 */
public record Steel(Expr yieldStress, Expr modulus, Expr hardening, Expr ruptureStrain)
    implements Value {
  public static final double HARDENING = 1.08;
  public static final double RUPTURE_STRAIN = 0.05;

  /** With the usual values of the rest. */
  public Steel(Expr yieldStress, Expr modulus) {
    this(yieldStress, modulus, Expr.constant(HARDENING), Expr.constant(RUPTURE_STRAIN));
  }

  /** With a Poisson's ratio of 0.3. */
  Expr shearModulus() {
    return modulus.times(1 / 2.6);
  }

  Steel withoutHardening() {
    return new Steel(yieldStress, modulus, Expr.ONE, ruptureStrain);
  }

  Material material(ToIntFunction<Expr> slots) {
    return new Material.Steel(
        slots.applyAsInt(yieldStress),
        slots.applyAsInt(modulus),
        slots.applyAsInt(hardening),
        slots.applyAsInt(ruptureStrain));
  }

  @Override
  public String describe() {
    return "a steel";
  }
}
