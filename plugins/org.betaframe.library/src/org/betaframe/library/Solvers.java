package org.betaframe.library;

import java.util.List;
import org.betaframe.mechanics.solver.nonlinear.NonlinearAnalysis;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.structure.Solver;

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
            "Large displacements, with concrete that cracks and steel that yields. Gravity loads act first, then lateral ones. An elastic section stays elastic. A frame that loses its stability, crushes concrete or ruptures steel collapses, which fails every check that reads it.",
            given -> new Solver.Nonlinear(given.count("elements", 2, 100)),
            Parameter.of("elements", Numeric.WHOLE, "into which each member is cut")
                .orElse(NonlinearAnalysis.ELEMENTS)));
  }
}
