package org.betaframe.study.section;

import java.util.List;
import java.util.function.ToIntFunction;
import org.betaframe.mechanics.material.Material;
import org.betaframe.mechanics.section.LayeredSection;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A steel section, which resists its plastic moment Z fy of either sign if it is compact.
 *
 * @param shape its outline, if it is a profile
 */
public record SteelSection(
    Expr area,
    Expr inertia,
    Expr plasticModulus,
    Steel steel,
    Expr stiffness,
    @Nullable ProfileShape shape,
    Transverse transverse)
    implements ResistingSection {
  public static SteelSection of(ProfileShape shape, Steel steel, Expr stiffness) {
    return new SteelSection(
        Expr.constant(shape.area()),
        Expr.constant(shape.inertiaY()),
        Expr.constant(shape.plasticModulus()),
        steel,
        stiffness,
        shape,
        new Transverse(
            Expr.constant(shape.inertiaZ()),
            Expr.constant(shape.torsion()),
            null,
            null,
            Expr.constant(shape.plasticModulusZ())));
  }

  @Override
  public Expr modulus() {
    return steel.modulus();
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
    return steel.shearModulus();
  }

  @Override
  public Section turned() {
    Expr modulus = transverse.plasticModulus();
    return modulus == null
        ? ResistingSection.super.turned()
        : new SteelSection(
            area, weakInertia(), modulus, steel, stiffness, null, Transverse.UNKNOWN);
  }

  @Override
  public Expr resistingMoment(boolean bottomStretched) {
    return notNegative(plasticModulus).times(notNegative(steel.yieldStress()));
  }

  @Override
  public Expr axialResistance(boolean tension) {
    return area.times(notNegative(steel.yieldStress()));
  }

  /**
   * The share of the area that is web, as {@link #layers} reads it from A, I and Z, at the mean.
   */
  public double webShare() {
    Expr ratio = shapeRatio();
    return ratio.atMean() >= 1 ? 0 : share(ratio).atMean();
  }

  private Expr shapeRatio() {
    return plasticModulus.power(2).over(area.times(inertia));
  }

  private static boolean isFlanged(Expr ratio) {
    return ratio.atMean() >= 0.75;
  }

  private static Expr share(Expr ratio) {
    Expr excess = ratio.times(4).minus(Expr.constant(3));
    // The least excess keeps the root's derivative finite for a solid rectangle.
    Expr root = ratio.times(excess).max(Expr.constant(1e-14)).power(0.5);
    return isFlanged(ratio)
        ? Expr.constant(3).minus(ratio.times(2)).minus(root).times(2.0 / 3)
        : ratio.times(4.0 / 3);
  }

  /**
   * A web of the share w of the area and two thin flanges have Z² / (A I) = ¾ (2 − w)² / (3 − 2w),
   * which gives w, and then Z gives the depth. Below the rectangle's ¾, what the web leaves of the
   * area stands on the axis instead. So A, I and Z are all met.
   */
  @Override
  public LayeredSection layers(ToIntFunction<Expr> slots, boolean upright) {
    Expr ratio = shapeRatio();
    if (ratio.atMean() >= 1) {
      throw new InputException(
          "no steel_section has a Z as large as √(A I), so the nonlinear solver cannot layer it; check 'A', 'I' and 'Z'");
    }
    boolean flanged = isFlanged(ratio);
    Expr web = area.times(share(ratio));
    Expr rest = area.minus(web);
    Expr face = plasticModulus.times(2).over(flanged ? area.plus(rest) : web);
    int thickness = slots.applyAsInt(web.over(face.times(2)));
    int top = slots.applyAsInt(face);
    int bottom = slots.applyAsInt(face.negated());
    int half = slots.applyAsInt(rest.times(0.5));
    int axis = slots.applyAsInt(Expr.ZERO);
    Material metal = steel.material(slots);
    return new LayeredSection(
        List.of(new LayeredSection.Strip(metal, bottom, top, thickness, thickness)),
        List.of(
            new LayeredSection.Bar(metal, flanged ? top : axis, half),
            new LayeredSection.Bar(metal, flanged ? bottom : axis, half)));
  }

  private static Expr notNegative(Expr formula) {
    return Expr.of(Arithmetic.MAX, formula, Expr.ZERO);
  }

  @Override
  public String describe() {
    return shape == null ? "a steel section" : "the profile " + shape.name();
  }
}
