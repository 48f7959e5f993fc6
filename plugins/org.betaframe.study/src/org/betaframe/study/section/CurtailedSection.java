package org.betaframe.study.section;

import java.util.function.ToIntFunction;
import org.betaframe.mechanics.section.LayeredSection;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;

/**
 * A reinforced section with other steel near the ends of its member. Its own properties are those
 * of the span.
 */
public record CurtailedSection(ReinforcedSection span, ReinforcedSection atEnds, double endZone)
    implements ReinforcedSection {
  @Override
  public String shape() {
    return span.shape();
  }

  @Override
  public Expr width() {
    return span.width();
  }

  @Override
  public Expr height() {
    return span.height();
  }

  @Override
  public Expr topSteel() {
    return span.topSteel();
  }

  @Override
  public Expr bottomSteel() {
    return span.bottomSteel();
  }

  @Override
  public Expr cover() {
    return span.cover();
  }

  @Override
  public Concrete concrete() {
    return span.concrete();
  }

  @Override
  public Steel steel() {
    return span.steel();
  }

  @Override
  public Expr stirrups() {
    return span.stirrups();
  }

  @Override
  public Expr flangeWidth() {
    return span.flangeWidth();
  }

  @Override
  public Expr flangeDepth() {
    return span.flangeDepth();
  }

  @Override
  public int bars() {
    return span.bars();
  }

  @Override
  public Expr area() {
    return span.area();
  }

  @Override
  public Expr inertia() {
    return span.inertia();
  }

  @Override
  public Expr stiffness() {
    return span.stiffness();
  }

  @Override
  public ReinforcedSection reinforced(Expr top, Expr bottom, Expr links) {
    return span.reinforced(top, bottom, links);
  }

  @Override
  public Expr weakInertia() {
    return span.weakInertia();
  }

  @Override
  public Expr torsionConstant() {
    return span.torsionConstant();
  }

  @Override
  public ReinforcedSection turned() {
    return new CurtailedSection(span.turned(), atEnds.turned(), endZone);
  }

  @Override
  public LayeredSection layers(ToIntFunction<Expr> slots, boolean upright) {
    throw new InputException(
        "a nonlinear analysis takes one section for a whole member, not a curtailed one; make three members, each with its own steel");
  }

  @Override
  public String describe() {
    return "a curtailed section";
  }
}
