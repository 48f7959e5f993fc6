package org.betaframe.study.builtin;

import java.util.List;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.run.FormMethod;

/** The methods of analysis. */
final class Methods {
  private Methods() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.METHOD,
            "form",
            "The first-order reliability method: β, pf, the design point and each variable's α², for the least safe failure mode of each check.",
            given -> new FormMethod()));
  }
}
