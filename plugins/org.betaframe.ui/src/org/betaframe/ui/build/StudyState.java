package org.betaframe.ui.build;

import org.betaframe.lang.expand.Compilation;
import org.betaframe.study.result.Results;
import org.jspecify.annotations.Nullable;

/**
 * The last good results of a file, and whether they still hold.
 *
 * @param compilation the text that the results came from
 */
public record StudyState(
    @Nullable Compilation compilation, @Nullable Results results, Phase phase) {
  public static final StudyState NONE = new StudyState(null, null, Phase.UNKNOWN);

  /** Why results are out of date, if they are. */
  public enum Phase {
    CURRENT(""),
    /** Long analyses are running, and the other results hold. */
    EXTENDING(""),
    /** The results hold, but a save has stopped the long analyses. */
    STOPPED(""),
    UNKNOWN("no study is open"),
    EDITED("the text has changed; save it to analyse it"),
    RUNNING("the analysis is running"),
    BROKEN("the text has errors"),
    EMPTY("the file has no frame, check or output"),
    CANCELLED("the analysis was cancelled"),
    FAILED("the analysis failed");

    private final String reason;

    Phase(String reason) {
      this.reason = reason;
    }
  }

  /** Said wherever a study is {@link Phase#STOPPED}. */
  public static final String STOPPED =
      "The running analysis was stopped, because the save changed its input.";

  public boolean isStale() {
    return !phase.reason.isEmpty();
  }

  /** A sentence to show with stale results, or in their place; otherwise empty. */
  public String notice() {
    return isStale()
        ? (results == null || (phase == Phase.RUNNING && results.results().isEmpty())
                ? "No results: "
                : "Out of date: ")
            + phase.reason
            + "."
        : "";
  }

  StudyState in(Phase next) {
    return new StudyState(compilation, results, next);
  }
}
