package org.betaframe.study.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.betaframe.mechanics.material.Material;
import org.betaframe.mechanics.section.LayeredSection;
import org.betaframe.study.check.Requirement;
import org.betaframe.study.expression.Expr;

/**
 * A reinforced concrete rectangle with one layer of bars at each face. Its stiffness is that of the
 * gross section, times a factor in bending.
 *
 * @param cover from each face to the centre of its bars
 */
public record ConcreteRectangle(
    Expr width,
    Expr height,
    Expr topSteel,
    Expr bottomSteel,
    Expr cover,
    Concrete concrete,
    Steel steel,
    Expr stiffness)
    implements ResistingSection {
  private static final double CRUSHING_STRAIN = 3.5e-3;

  /** With the whole stiffness of the gross section. */
  public ConcreteRectangle(
      Expr width,
      Expr height,
      Expr topSteel,
      Expr bottomSteel,
      Expr cover,
      Concrete concrete,
      Steel steel) {
    this(width, height, topSteel, bottomSteel, cover, concrete, steel, Expr.ONE);
  }

  @Override
  public LayeredSection layers(ToIntFunction<Expr> slots, boolean upright) {
    Expr face = height.times(0.5);
    Expr bars = face.minus(cover);
    int breadth = slots.applyAsInt(width);
    Material metal = steel.material(slots);
    return new LayeredSection(
        List.of(
            new LayeredSection.Strip(
                concrete.material(slots),
                slots.applyAsInt(face.negated()),
                slots.applyAsInt(face),
                breadth,
                breadth)),
        List.of(
            new LayeredSection.Bar(
                metal, slots.applyAsInt(bars), slots.applyAsInt(upright ? topSteel : bottomSteel)),
            new LayeredSection.Bar(
                metal,
                slots.applyAsInt(bars.negated()),
                slots.applyAsInt(upright ? bottomSteel : topSteel))));
  }

  @Override
  public Expr modulus() {
    return concrete.modulus();
  }

  @Override
  public Expr area() {
    return width.times(height);
  }

  @Override
  public Expr inertia() {
    return width.times(height.power(3)).times(1.0 / 12);
  }

  @Override
  public Expr resistingMoment(boolean bottomStretched) {
    return Expr.of(RectangleKernel.RESISTANCE, components(bottomStretched));
  }

  @Override
  public List<Requirement> bendingAssumptions(boolean bottomStretched) {
    Expr crushing = Expr.constant(CRUSHING_STRAIN);
    Expr balanced = crushing.over(crushing.plus(steel.yieldStress().over(steel.modulus())));
    Expr neutralAxis = Expr.of(RectangleKernel.NEUTRAL_AXIS, components(bottomStretched));
    return List.of(
        new Requirement(
            balanced.minus(neutralAxis),
            "the concrete crushes before the steel yields, which the resistance formula does not cover"));
  }

  /**
   * The load's distance from the origin of the N–M diagram over the resistance's, along one ray.
   *
   * @param bottomStretched the side of the diagram to use
   * @param moment positive when it stretches that side; the other side is continued smoothly, by a
   *     reflection that keeps it the safer one
   */
  public Expr utilisation(boolean bottomStretched, Expr axial, Expr moment) {
    return interaction(RectangleKernel.ONE_SIDED_UTILISATION, bottomStretched, axial, moment);
  }

  /**
   * The utilisation on the whole diagram, for a moment that is positive if it stretches the bottom.
   */
  public Expr utilisation(Expr axial, Expr moment) {
    return interaction(RectangleKernel.UTILISATION, true, axial, moment);
  }

  private Expr interaction(RectangleKernel kernel, boolean upright, Expr axial, Expr moment) {
    List<Expr> operands = new ArrayList<>(components(upright));
    operands.add(axial);
    operands.add(moment);
    return Expr.of(kernel, operands);
  }

  /** In the order of the mechanics' rectangle, as it stands or turned upside down. */
  private List<Expr> components(boolean upright) {
    return List.of(
        width,
        height,
        upright ? topSteel : bottomSteel,
        upright ? bottomSteel : topSteel,
        cover,
        concrete.strength(),
        steel.yieldStress(),
        steel.modulus());
  }

  @Override
  public String describe() {
    return "a reinforced concrete section";
  }
}
