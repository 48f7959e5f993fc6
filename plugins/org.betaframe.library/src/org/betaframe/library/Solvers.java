package org.betaframe.library;

import java.util.List;
import org.betaframe.mechanics.model.NonlinearOptions;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.structure.Solver;
import org.betaframe.study.unit.Dimension;

/** The solvers of the frame. */
final class Solvers {
  private Solvers() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.SOLVER,
            "linear",
            "First-order elastic analysis. It is the default.",
            given -> new Solver.Linear()),
        Entry.of(
            Kind.SOLVER,
            "second_order",
            "Elastic analysis with equilibrium on the deformed shape: sway and the curvature of members both count, in compression and in tension. A frame loaded past buckling collapses, which fails every check that reads it.",
            given -> new Solver.SecondOrder()),
        Entry.of(
            Kind.SOLVER,
            "nonlinear",
            "Large displacements, with concrete that cracks and steel that yields. The frame must carry its gravity loads with the lateral ones and without. An elastic section stays elastic. A frame that loses its stability, crushes concrete or ruptures steel collapses, which fails every check that reads it.",
            Solvers::nonlinear,
            Parameter.of(
                    "elements",
                    Numeric.WHOLE,
                    "into which a member is cut; one of concrete is cut by its depth instead")
                .orElse(NonlinearOptions.USUAL.elements()),
            Parameter.of(
                    "loss",
                    new Type.Choice("gradual", "sudden"),
                    "sudden takes the removed members from the loaded frame, and gives the far end of its swing")
                .orElse("gradual"),
            Parameter.of(
                    "until",
                    new Type.Choice("crushing", "rupture"),
                    "rupture goes on through crushing, arching and catenary action until steel breaks")
                .orElse("crushing"),
            Parameter.of(
                    "hinge_length",
                    Numeric.FIXED.in(Dimension.NONE),
                    "of a plastic hinge, in depths of its section: from 0.1 to 1; else 0.25 in concrete and 0.1 in steel")
                .optional()));
  }

  private static Solver nonlinear(Arguments given) {
    double hingeLength = given.has("hinge_length") ? given.number("hinge_length") : 0;
    if (given.has("hinge_length") && !(hingeLength >= 0.1 && hingeLength <= 1)) {
      throw given.error(
          "hinge_length",
          "'hinge_length' is a share of the section's depth, from 0.1 to 1, but it is "
              + given.quantity("hinge_length").formatMean());
    }
    return new Solver.Nonlinear(
        new NonlinearOptions(
            given.count("elements", 2, 100), hingeLength, given.word("until").equals("rupture")),
        given.word("loss").equals("sudden"));
  }
}
