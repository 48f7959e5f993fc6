package org.betaframe.engine.task;

import java.util.List;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.MethodSpec;
import org.betaframe.study.check.Check;
import org.jspecify.annotations.Nullable;

/** A way to find the reliability, or the sensitivity, of checks. */
public interface Method<T extends Record, P extends Record> extends MethodSpec, Procedure<T, P> {
  /** What it analyses in a case, given the checks that the analysis covers there. */
  default List<NamedLimit> limits(Analysis analysis, Case studyCase, List<Check> checks) {
    return checks.stream()
        .map(check -> NamedLimit.of(check, check.target() != null && needsDesignPoint()))
        .toList();
  }

  /**
   * How it treats the limits on which indirect observations bear; null if it takes those with the
   * others.
   */
  default @Nullable Procedure<?, ?> givenObservations() {
    return null;
  }

  /** Whether it has no answer of its own for a limit that it cannot make fail. */
  default boolean needsDesignPoint() {
    return false;
  }

  /**
   * Its work for one check, or for one case if it gives no β, in units of about one search for a
   * design point.
   */
  default long cost() {
    return 1;
  }
}
