package org.betaframe.study.builtin;

import java.util.List;
import org.betaframe.study.catalogue.Entry;

/** The distributions that are fitted to data. */
final class Fits {
  private Fits() {}

  static List<Entry> entries() {
    return List.of();
  }
}
