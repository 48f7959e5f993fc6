package org.betaframe.study.run;

import org.jspecify.annotations.Nullable;

/**
 * How a study is run. No part of it changes a result.
 *
 * @param longWork whether sampling and searches run, or are given only if they are remembered
 * @param input a digest of the study's text, by which searches are remembered
 */
public record Plan(int threads, boolean longWork, @Nullable Memory memory, String input) {
  /** Everything, from scratch. */
  public static Plan whole(int threads) {
    return new Plan(threads, true, null, "");
  }
}
