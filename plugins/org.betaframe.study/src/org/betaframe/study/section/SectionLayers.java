package org.betaframe.study.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.betaframe.mechanics.material.Material;
import org.betaframe.mechanics.section.LayeredSection;
import org.betaframe.study.expression.Expr;

/** Gathers the fibres of a reinforced section, from levels above its centroid. */
final class SectionLayers {
  private final ToIntFunction<Expr> slots;
  private final boolean upright;
  private final Material concrete;
  private final Material steel;
  private final List<LayeredSection.Strip> strips = new ArrayList<>();
  private final List<LayeredSection.Bar> bars = new ArrayList<>();

  SectionLayers(ReinforcedSection section, ToIntFunction<Expr> slots, boolean upright) {
    this.slots = slots;
    this.upright = upright;
    concrete = section.concrete().material(slots);
    steel = section.steel().material(slots);
  }

  SectionLayers strip(Expr lower, Expr upper, Expr lowerWidth, Expr upperWidth) {
    strips.add(
        new LayeredSection.Strip(
            concrete,
            level(upright ? lower : upper),
            level(upright ? upper : lower),
            slots.applyAsInt(upright ? lowerWidth : upperWidth),
            slots.applyAsInt(upright ? upperWidth : lowerWidth)));
    return this;
  }

  SectionLayers bar(Expr height, Expr area) {
    bars.add(new LayeredSection.Bar(steel, level(height), slots.applyAsInt(area)));
    return this;
  }

  LayeredSection section() {
    return new LayeredSection(strips, bars);
  }

  private int level(Expr height) {
    return slots.applyAsInt(upright ? height : height.negated());
  }
}
