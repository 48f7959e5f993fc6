package org.betaframe.study.section;

import java.util.function.ToIntFunction;
import org.betaframe.mechanics.concrete.StressBlock;
import org.betaframe.mechanics.design.Nbr6118;
import org.betaframe.mechanics.material.Material;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.value.Value;

/**
 * Concrete, by its compressive strength in the structure. All but the first two components serve
 * the nonlinear solver only.
 *
 * @param stiffening the share of the tensile strength that is left just after cracking
 * @param stiffeningEnd the strain at which no tension is left
 */
public record Concrete(
    Expr strength,
    Expr modulus,
    Expr tensileStrength,
    Expr stiffening,
    Expr stiffeningEnd,
    Expr crushingStrain)
    implements Value {
  public static final double STIFFENING = 0.6;
  public static final double STIFFENING_END = 0.002;
  public static final double CRUSHING_STRAIN = StressBlock.ORDINARY.ultimateStrain();

  private static final double MPA = 1e6;

  /** With the usual values of the rest. */
  public Concrete(Expr strength, Expr modulus) {
    this(
        strength,
        modulus,
        tensileStrengthOf(strength),
        Expr.constant(STIFFENING),
        Expr.constant(STIFFENING_END),
        Expr.constant(CRUSHING_STRAIN));
  }

  /** The tangent modulus with granite (NBR 6118, 8.2.8), whose two formulas cross at 50 MPa. */
  public static Expr modulusOf(Expr strength) {
    Expr fc = megapascals(strength);
    Expr high = fc.times(0.1).plus(Expr.constant(1.25)).power(1.0 / 3).times(21_500);
    return Expr.of(Arithmetic.MIN, fc.power(0.5).times(5600), high).times(MPA);
  }

  /** The lesser of the two mean tensile strengths of NBR 6118, 8.2.5, which keeps it continuous. */
  public static Expr tensileStrengthOf(Expr strength) {
    Expr fc = megapascals(strength);
    Expr high =
        Expr.of(Arithmetic.LOG, fc.times(Nbr6118.HIGH_TENSILE_SLOPE).plus(Expr.ONE))
            .times(Nbr6118.HIGH_TENSILE_FACTOR);
    return Expr.of(Arithmetic.MIN, fc.power(2.0 / 3).times(Nbr6118.TENSILE_FACTOR), high)
        .times(MPA);
  }

  /** A sampled strength may be negative; the concrete is then feeble, but it is there. */
  private static Expr megapascals(Expr strength) {
    return Expr.of(Arithmetic.MAX, strength.times(1 / MPA), Expr.constant(1e-3));
  }

  /** With a Poisson's ratio of 0.2. */
  Expr shearModulus() {
    return modulus.times(1 / 2.4);
  }

  Material material(ToIntFunction<Expr> slots) {
    return new Material.KentPark(
        slots.applyAsInt(strength),
        slots.applyAsInt(modulus),
        slots.applyAsInt(tensileStrength),
        slots.applyAsInt(stiffening),
        slots.applyAsInt(stiffeningEnd),
        slots.applyAsInt(crushingStrain));
  }

  @Override
  public String describe() {
    return "a concrete";
  }

  /** The force that crushes so much of it. */
  Expr crushingForce(Expr area) {
    return area.times(strength).times(StressBlock.ORDINARY.stress());
  }
}
