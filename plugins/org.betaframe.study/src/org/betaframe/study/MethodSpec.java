package org.betaframe.study;

import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/** A method of analysis as a study names it, with its settings. The engine knows how to run it. */
public interface MethodSpec extends Value {
  /** Its name in the catalogue and in results. */
  String name();

  /** False for a method of global sensitivity. */
  default boolean givesBeta() {
    return true;
  }

  /** Whether it takes so long that the IDE runs it only on request. */
  default boolean isLong() {
    return false;
  }

  /** The seed of its random numbers; null if it draws none. */
  default @Nullable Long randomSeed() {
    return null;
  }

  /** Whether its β is for a period of its own, and not for the laws as they are written. */
  default boolean hasOwnPeriod() {
    return false;
  }

  /** The name of the let that it varies from year to year; null if there is none. */
  default @Nullable String age() {
    return null;
  }

  /** Why it cannot be applied to a case, as an error in the input; null if it can. */
  default @Nullable String objection(Analysis analysis, Case studyCase) {
    return null;
  }

  @Override
  default String describe() {
    return "a method";
  }
}
