package org.betaframe.application.working;

import java.util.Locale;
import org.betaframe.application.Realisation;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.SectionLocation;
import org.betaframe.study.Case;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.unit.ShownUnits;
import org.betaframe.study.unit.Unit;
import org.jspecify.annotations.Nullable;

/** How a response of the frame is named in a worked margin. */
record ResponseName(String symbol, @Nullable Unit unit, String meaning) {
  static ResponseName of(Response response, Case studyCase, Realisation at) {
    FrameModel model = studyCase.model().frameModel();
    ShownUnits units = studyCase.units();
    if (response instanceof Response.SectionForce force) {
      String where =
          " in " + member(force.member(), studyCase) + " " + place(force.location(), model, at);
      String weak = isWeak(force.member(), studyCase) ? "w" : "";
      return force.force() == Force.AXIAL
          ? new ResponseName("N", units.of(Dimension.FORCE), "the axial force" + where)
          : force.force() == Force.SHEAR
              ? new ResponseName("V" + weak, units.of(Dimension.FORCE), "the shear" + where)
              : force.force() == Force.MOMENT
                  ? new ResponseName("M" + weak, units.of(Dimension.MOMENT), "the moment" + where)
                  : new ResponseName("S", null, "the " + words(force.force()) + where);
    }
    if (response instanceof Response.Displacement shift) {
      boolean along = !shift.freedom().isRotation();
      return new ResponseName(
          along ? "u" : "φ",
          along ? units.ofDisplacements() : null,
          "the movement of " + model.nodes().get(shift.node()) + " in " + words(shift.freedom()));
    }
    if (response instanceof Response.Reaction reaction) {
      return new ResponseName(
          "R",
          null,
          "the reaction at "
              + model.nodes().get(reaction.node())
              + " in "
              + words(reaction.freedom()));
    }
    if (response instanceof Response.Deflection sag) {
      return new ResponseName(
          "w",
          units.ofDisplacements(),
          "the deflection of "
              + member(sag.member(), studyCase)
              + " "
              + fraction(sag.fraction(), model, at));
    }
    if (response instanceof Response.ExtremeDeflection sag) {
      return new ResponseName(
          "w",
          units.ofDisplacements(),
          "the extreme deflection of " + member(sag.member(), studyCase));
    }
    if (response instanceof Response.Torsion twist) {
      return new ResponseName(
          "T", units.of(Dimension.MOMENT), "the torsion in " + member(twist.member(), studyCase));
    }
    if (response instanceof Response.Tautness tie) {
      return new ResponseName(
          "N",
          units.of(Dimension.FORCE),
          "the force in " + model.members().get(tie.member()) + ", negative if it is slack");
    }
    return response instanceof Response.Overall overall
        ? new ResponseName("λ", null, "the frame's " + words(overall))
        : new ResponseName("S", null, "a response of the frame");
  }

  /** In space, the solver counts each member once more for its weak axis. */
  private static boolean isWeak(int member, Case studyCase) {
    return member >= studyCase.structure().members().size();
  }

  private static String member(int index, Case studyCase) {
    return studyCase.model().frameModel().members().get(index)
        + (isWeak(index, studyCase) ? " (weak axis)" : "");
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static String place(SectionLocation site, FrameModel model, Realisation at) {
    return site instanceof SectionLocation.At section
        ? fraction(section.fraction(), model, at)
        : site instanceof SectionLocation.Before section
            ? "just before the load " + fraction(section.fraction(), model, at)
            : "where it peaks";
  }

  private static String fraction(int slot, FrameModel model, Realisation at) {
    double share = at.of(model.parameters().get(slot));
    return share == 0
        ? "at its start"
        : share == 1 ? "at its end" : "at " + Figures.significant(share, 3) + " L";
  }
}
