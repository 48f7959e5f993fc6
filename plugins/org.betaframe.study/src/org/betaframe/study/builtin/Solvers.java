package org.betaframe.study.builtin;

import java.util.List;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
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
            given -> new Solver.Linear()));
  }
}
