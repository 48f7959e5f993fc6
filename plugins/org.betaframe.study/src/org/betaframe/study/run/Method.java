package org.betaframe.study.run;

import java.util.List;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.check.Check;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Sensitivities;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/** A way to find the reliability, or the sensitivity, of checks. */
public interface Method extends Value {
  /** Its name in the catalogue and in results. */
  String name();

  /** One result for each of these checks of the case, in their order, on any number of threads. */
  List<Result> analyse(
      Analysis analysis, List<Check> checks, PreparedCase prepared, Execution execution);

  /** What a method of global sensitivity gives in place of results. */
  default List<Sensitivities> sensitivities(
      Analysis analysis, PreparedCase prepared, Execution execution) {
    return List.of();
  }

  /** False for a method of global sensitivity. */
  default boolean givesBeta() {
    return true;
  }

  /** Whether it takes so long that the IDE runs it only on request. */
  default boolean isLong() {
    return false;
  }

  /** Its work for one check, in units of about one search for a design point. */
  default long cost() {
    return 1;
  }

  /** The seed of its random numbers; null if it draws none. */
  default @Nullable Long randomSeed() {
    return null;
  }

  /** Why it cannot be applied to a case, as an error in the input; null if it can. */
  default @Nullable String objection(Analysis analysis, Case situation) {
    return null;
  }

  @Override
  default String describe() {
    return "a method";
  }
}
