package org.betaframe.study.section;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.betaframe.mechanics.concrete.StressBlock;
import org.betaframe.mechanics.material.Material;
import org.betaframe.mechanics.section.LayeredSection;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Requirement;

/**
 * A reinforced concrete rectangle with one layer of bars at each face. Its stiffness is that of the
 * gross section, times a factor in bending.
 *
 * @param cover from each face to the centre of its bars
 * @param barsOfFace how many share the steel of a face, evenly from corner to corner
 */
public record ConcreteRectangle(
    Expr width,
    Expr height,
    Expr topSteel,
    Expr bottomSteel,
    Expr cover,
    Concrete concrete,
    Steel steel,
    Expr stiffness,
    Expr stirrups,
    int barsOfFace)
    implements ResistingSection, ReinforcedSection {

  @Override
  public String shape() {
    return "rectangle";
  }

  @Override
  public ConcreteRectangle reinforced(Expr top, Expr bottom, Expr links) {
    return new ConcreteRectangle(
        width, height, top, bottom, cover, concrete, steel, stiffness, links, barsOfFace);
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
  public Expr area() {
    return width.times(height);
  }

  @Override
  public Expr inertia() {
    return width.times(height.power(3)).times(1.0 / 12);
  }

  @Override
  public Expr weakInertia() {
    return height.times(width.power(3)).times(1.0 / 12);
  }

  @Override
  public Expr torsionConstant() {
    return torsionConstant(width, height);
  }

  /** Of a solid rectangle, by the first two terms of St Venant's series: within 0.5 %. */
  static Expr torsionConstant(Expr width, Expr height) {
    Expr thin = width.min(height);
    Expr ratio = thin.over(width.max(height));
    return width
        .times(height)
        .times(thin.power(2))
        .times(
            Expr.constant(1.0 / 3)
                .minus(ratio.times(0.21).times(Expr.ONE.minus(ratio.power(4).times(1.0 / 12)))));
  }

  /** Half of all its steel lies on each side, at the bars' mean distance from the middle. */
  @Override
  public ConcreteRectangle turned() {
    double reach =
        IntStream.range(0, barsOfFace)
                .mapToDouble(bar -> Math.abs(2.0 * bar / (barsOfFace - 1) - 1))
                .sum()
            / barsOfFace;
    Expr half = topSteel.plus(bottomSteel).times(0.5);
    Expr side = width.times(0.5);
    return new ConcreteRectangle(
        /* width= */ height,
        /* height= */ width,
        half,
        half,
        side.minus(side.minus(cover).times(reach)),
        concrete,
        steel,
        stiffness,
        stirrups,
        barsOfFace);
  }

  @Override
  public Expr resistingMoment(boolean bottomStretched) {
    return Expr.of(RectangleKernel.RESISTANCE, components(bottomStretched));
  }

  @Override
  public List<Requirement> bendingAssumptions(boolean bottomStretched) {

    Expr neutralAxis = Expr.of(RectangleKernel.NEUTRAL_AXIS, components(bottomStretched));
    return List.of(
        new Requirement(
            balancedDepth(StressBlock.ORDINARY).minus(neutralAxis),
            "the concrete crushes before the steel yields, which the resistance formula does not cover"));
  }

  /** Its N–M diagram with the stress block of classes up to C50. */
  public InteractionDiagram diagram() {
    return new InteractionDiagram(this, StressBlock.ORDINARY);
  }

  /** x/d at which the stretched steel yields just as the concrete crushes. */
  Expr balancedDepth(StressBlock block) {
    Expr crushing = Expr.constant(block.ultimateStrain());
    return crushing.over(crushing.plus(steel.yieldStress().over(steel.modulus())));
  }

  @Override
  public Expr axialResistance(boolean tension) {
    Expr bars = topSteel.plus(bottomSteel).times(steel.yieldStress());
    return tension ? bars : bars.plus(concrete.crushingForce(area()));
  }

  /** In the order of the mechanics' rectangle, as it stands or turned upside down. */
  List<Expr> components(boolean upright) {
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
