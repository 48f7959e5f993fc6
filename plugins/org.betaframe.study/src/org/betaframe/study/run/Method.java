package org.betaframe.study.run;

import java.util.List;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.result.Result;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/** A way to find the reliability of checks. */
public interface Method extends Value {
  /** Its name in the catalogue and in results. */
  String name();

  /** One result for each check of the case, in their order, whatever the number of threads. */
  List<Result> analyse(Analysis analysis, PreparedCase prepared, Execution execution);

  /** Why it cannot be applied to a case, as an error in the input; null if it can. */
  default @Nullable String objection(Analysis analysis, Case situation) {
    return null;
  }

  @Override
  default String describe() {
    return "a method";
  }
}
