package org.betaframe.study.section;

import java.util.function.ToIntFunction;
import org.betaframe.mechanics.section.LayeredSection;
import org.betaframe.study.expression.Expr;

/** A reinforced concrete T: a rectangle, which is its web, with a wider flange at the top. */
public record ConcreteTee(ConcreteRectangle web, Expr flangeWidth, Expr flangeDepth)
    implements ReinforcedSection {
  @Override
  public String shape() {
    return "tee";
  }

  @Override
  public Expr width() {
    return web.width();
  }

  @Override
  public Expr height() {
    return web.height();
  }

  @Override
  public Expr topSteel() {
    return web.topSteel();
  }

  @Override
  public Expr bottomSteel() {
    return web.bottomSteel();
  }

  @Override
  public Expr cover() {
    return web.cover();
  }

  @Override
  public Concrete concrete() {
    return web.concrete();
  }

  @Override
  public Steel steel() {
    return web.steel();
  }

  @Override
  public Expr stirrups() {
    return web.stirrups();
  }

  @Override
  public Expr stiffness() {
    return web.stiffness();
  }

  @Override
  public ConcreteTee reinforced(Expr top, Expr bottom, Expr links) {
    return new ConcreteTee(web.reinforced(top, bottom, links), flangeWidth, flangeDepth);
  }

  private Expr overhangs() {
    return flangeWidth.minus(width()).times(flangeDepth);
  }

  /** From the middle of the web up to that of the flange. */
  private Expr offset() {
    return height().minus(flangeDepth).times(0.5);
  }

  @Override
  public Expr area() {
    return web.area().plus(overhangs());
  }

  @Override
  public Expr inertia() {
    return web.inertia()
        .plus(overhangs().times(flangeDepth.power(2)).times(1.0 / 12))
        .plus(web.area().times(overhangs()).over(area()).times(offset().power(2)));
  }

  @Override
  public Expr weakInertia() {
    return web.weakInertia()
        .plus(flangeDepth.times(flangeWidth.power(3).minus(width().power(3))).times(1.0 / 12));
  }

  /** That of the web, and of the two overhangs as one rectangle. */
  @Override
  public Expr torsionConstant() {
    Expr overhang = flangeWidth.minus(width());
    return overhang.atMean() > 0
        ? web.torsionConstant().plus(ConcreteRectangle.torsionConstant(overhang, flangeDepth))
        : web.torsionConstant();
  }

  /** The web alone resists. */
  @Override
  public ReinforcedSection turned() {
    return web.turned();
  }

  @Override
  public LayeredSection layers(ToIntFunction<Expr> slots, boolean upright) {
    Expr top = height().times(0.5).minus(overhangs().times(offset()).over(area()));
    Expr bottom = top.minus(height());
    Expr junction = top.minus(flangeDepth);
    return new SectionLayers(this, slots, upright)
        .strip(bottom, junction, width(), width())
        .strip(junction, top, flangeWidth, flangeWidth)
        .bar(top.minus(cover()), topSteel())
        .bar(bottom.plus(cover()), bottomSteel())
        .section();
  }

  @Override
  public String describe() {
    return "a reinforced concrete T";
  }
}
