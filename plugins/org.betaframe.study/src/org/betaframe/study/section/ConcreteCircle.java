package org.betaframe.study.section;

import java.util.function.ToIntFunction;
import org.betaframe.mechanics.concrete.ShapedInteraction;
import org.betaframe.mechanics.section.LayeredSection;
import org.betaframe.study.expression.Expr;

/**
 * A reinforced concrete circle with equal bars on a ring, one of them at the bottom. Half of the
 * steel counts as that of each face.
 *
 * @param height its diameter
 */
public record ConcreteCircle(
    Expr height,
    Expr totalSteel,
    int bars,
    Expr cover,
    Concrete concrete,
    Steel steel,
    Expr stiffness,
    Expr stirrups)
    implements ReinforcedSection {
  /** The nonlinear solver takes it as a polygon of twice so many sides with the same area. */
  private static final int STRIPS = 12;

  @Override
  public String shape() {
    return "circle";
  }

  @Override
  public Expr width() {
    return height;
  }

  @Override
  public Expr topSteel() {
    return totalSteel.times(0.5);
  }

  @Override
  public Expr bottomSteel() {
    return topSteel();
  }

  @Override
  public ConcreteCircle reinforced(Expr top, Expr bottom, Expr links) {
    return new ConcreteCircle(
        height, top.plus(bottom), bars, cover, concrete, steel, stiffness, links);
  }

  @Override
  public Expr area() {
    return height.power(2).times(Math.PI / 4);
  }

  @Override
  public Expr inertia() {
    return height.power(4).times(Math.PI / 64);
  }

  @Override
  public Expr weakInertia() {
    return inertia();
  }

  @Override
  public Expr torsionConstant() {
    return inertia().times(2);
  }

  @Override
  public ReinforcedSection turned() {
    return this;
  }

  @Override
  public LayeredSection layers(ToIntFunction<Expr> slots, boolean upright) {
    double angle = Math.PI / STRIPS;
    Expr radius = height.times(0.5 * Math.sqrt(angle / Math.sin(angle)));
    SectionLayers layers = new SectionLayers(this, slots, upright);
    for (int i = 0; i < STRIPS; i++) {
      layers.strip(
          radius.times(-Math.cos(i * angle)),
          radius.times(-Math.cos((i + 1) * angle)),
          radius.times(2 * Math.sin(i * angle)),
          radius.times(2 * Math.sin((i + 1) * angle)));
    }
    for (int i = 0; i < bars; i++) {
      layers.bar(
          height.times(0.5).minus(cover).times(-Math.cos(ShapedInteraction.barAngle(i, bars))),
          totalSteel.times(1.0 / bars));
    }
    return layers.section();
  }

  @Override
  public String describe() {
    return "a reinforced concrete circle";
  }
}
