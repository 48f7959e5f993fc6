package org.betaframe.ui.view;

import java.util.Objects;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.jspecify.annotations.Nullable;

/** What makes a result the same row from one run to the next. */
record ResultKey(String check, @Nullable String member, String analysis, String studyCase) {
  static ResultKey of(Result result) {
    return new ResultKey(
        result.check().name(),
        result.member(),
        result.analysis().name(),
        result.studyCase().label());
  }

  /** The row of these results that stands for one of any run. */
  static @Nullable Result find(Results results, @Nullable Result earlier) {
    if (earlier == null) {
      return null;
    }
    ResultKey key = of(earlier);
    return results.results().stream()
        .filter(result -> Objects.equals(result.member(), key.member) && of(result).equals(key))
        .findFirst()
        .orElse(null);
  }
}
