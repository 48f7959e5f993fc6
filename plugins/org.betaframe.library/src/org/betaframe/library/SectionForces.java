package org.betaframe.library;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.study.catalogue.Context;
import org.betaframe.study.check.Mode;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.section.ReinforcedSection;
import org.betaframe.study.section.Section;
import org.betaframe.study.structure.Member;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A cross-section of a member as a design code checks it.
 *
 * @param label how it ends the name of a mode: ", hogging at end" or " at start"
 * @param sagging whether the moment that it is checked for stretches the section's bottom
 * @param atEnd whether it is at either end of the member
 * @param inEndZone whether a curtailed section has the steel of its ends there
 * @param demand the moment that it is checked for: negative where the member bends the other way
 * @param crossShear the shear of bending about the other axis; null in a plane frame
 * @param crossMoment the moment about that axis
 * @param modelError what the forces are divided by
 */
record SectionForces(
    Member member,
    String label,
    boolean sagging,
    boolean atEnd,
    boolean inEndZone,
    Expr axial,
    Expr shear,
    Expr moment,
    Expr demand,
    @Nullable Expr crossShear,
    @Nullable Expr crossMoment,
    Expr modelError)
    implements Value {
  /** The section as it is at this place. */
  Section section(Context context) {
    Section section = context.section(member);
    return inEndZone && section instanceof ReinforcedSection reinforced
        ? reinforced.atEnds()
        : section;
  }

  /** The load effect that a formula takes. */
  Expr effect(Expr force) {
    return modelError.equals(Expr.ONE) ? force : force.over(modelError);
  }

  /** The forces of the analysis, to be shown at a design point. */
  List<Mode.Detail> details() {
    List<Mode.Detail> details =
        new ArrayList<>(
            List.of(
                new Mode.Detail("N", Quantity.of(axial, Dimension.FORCE)),
                new Mode.Detail("V", Quantity.of(shear, Dimension.FORCE)),
                new Mode.Detail("M", Quantity.of(moment, Dimension.MOMENT))));
    if (crossMoment != null) {
      details.add(
          new Mode.Detail(
              member.isWeak() ? "M about the strong axis" : "Mz",
              Quantity.of(crossMoment, Dimension.MOMENT)));
    }
    return details;
  }

  /** The size of a force of the other axis as a load effect; 0 if there is none. */
  Expr crossEffect(@Nullable Expr force) {
    return force == null ? Expr.ZERO : effect(size(force));
  }

  /** The absolute value, with a mode for each sign. */
  static Expr size(Expr force) {
    return Expr.extremum(true, List.of(force, force.negated()), List.of("", ""));
  }

  @Override
  public String describe() {
    return "a critical section";
  }
}
