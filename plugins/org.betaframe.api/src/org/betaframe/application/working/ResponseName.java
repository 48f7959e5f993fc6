package org.betaframe.application.working;

import java.util.Locale;
import org.betaframe.application.Realisation;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.Freedom;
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
          " in " + model.members().get(force.member()) + " " + place(force.location(), model, at);
      return force.force() == Force.AXIAL
          ? new ResponseName("N", units.of(Dimension.FORCE), "the axial force" + where)
          : force.force() == Force.SHEAR
              ? new ResponseName("V", units.of(Dimension.FORCE), "the shear" + where)
              : force.force() == Force.MOMENT
                  ? new ResponseName("M", units.of(Dimension.MOMENT), "the moment" + where)
                  : new ResponseName("S", null, "the " + words(force.force()) + where);
    }
    if (response instanceof Response.Displacement shift) {
      boolean along = shift.freedom() == Freedom.X || shift.freedom() == Freedom.Y;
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
              + model.members().get(sag.member())
              + " "
              + fraction(sag.fraction(), model, at));
    }
    if (response instanceof Response.ExtremeDeflection sag) {
      return new ResponseName(
          "w",
          units.ofDisplacements(),
          "the extreme deflection of " + model.members().get(sag.member()));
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
