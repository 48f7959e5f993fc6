package org.betaframe.study.result;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Status;
import org.jspecify.annotations.Nullable;

/** How a result stands against its target, in the classes by which members are coloured. */
public enum Rating {
  NO_ANSWER("no answer"),
  FAR_BELOW("over 1 below"),
  BELOW("below target"),
  JUST_MET("0 to 0.5 above"),
  MET("0.5 to 1.5 above"),
  AMPLE("over 1.5 above"),
  /** The target is shown to be met, but there is no β to say by how much. */
  BOUNDED("met, no β"),
  NO_TARGET("no target"),
  UNCHECKED("not checked");

  /** Results without an answer, then missed targets, then the rest; each by β less its target. */
  public static final Comparator<Result> WORST_FIRST =
      Comparator.comparing((Result result) -> !result.finding().status().isUnanswered())
          .thenComparing(result -> !result.missesTarget())
          .thenComparingDouble(Rating::reserve);

  private final String words;

  Rating(String words) {
    this.words = words;
  }

  /** The rating of a result, or of an element that has none. */
  public static Rating of(@Nullable Result result) {
    if (result == null) {
      return UNCHECKED;
    }
    boolean hasBeta = result.finding() instanceof Finding.Reliability;
    if (result.finding().status() == Status.NO_SURVIVORS) {
      return FAR_BELOW;
    }
    if (!hasBeta && (result.finding().status() != Status.NO_FAILURES || result.missesTarget())) {
      return NO_ANSWER;
    }
    if (result.check().target() == null) {
      return NO_TARGET;
    }
    if (!hasBeta) {
      return BOUNDED;
    }
    double reserve = reserve(result);
    if (result.missesTarget()) {
      return reserve < -1 ? FAR_BELOW : BELOW;
    }
    return reserve < 0.5 ? JUST_MET : reserve < 1.5 ? MET : AMPLE;
  }

  /** The worst result of each member and node, by name, the worst of all first. */
  public static Map<String, Result> governing(List<Result> results) {
    Map<String, Result> governing = new LinkedHashMap<>();
    for (Result result : results.stream().sorted(WORST_FIRST).toList()) {
      String member = result.member();
      if (member != null) {
        governing.putIfAbsent(member, result);
      }
    }
    return governing;
  }

  private static double reserve(Result result) {
    double beta =
        result.finding() instanceof Finding.Reliability
            ? result.answer().cautiousBeta()
            : betaOrBound(result);
    return beta - Objects.requireNonNullElse(result.check().target(), 0.0);
  }

  /** Whether an engineer must look at it. */
  public boolean isAlarming() {
    return this == NO_ANSWER || this == FAR_BELOW || this == BELOW;
  }

  /** As in a legend. */
  public String words() {
    return words;
  }

  /** For sorting by β alone: no answer counts as the lowest, and no failures as the highest. */
  public static double betaOrBound(Result result) {
    if (result.finding() instanceof Finding.Reliability found) {
      return found.beta();
    }
    return result.finding().status() == Status.NO_FAILURES
        ? Double.POSITIVE_INFINITY
        : Double.NEGATIVE_INFINITY;
  }
}
