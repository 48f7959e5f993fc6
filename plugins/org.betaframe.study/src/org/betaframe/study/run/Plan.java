package org.betaframe.study.run;

import org.jspecify.annotations.Nullable;

/**
 * How a study is run.
 *
 * @param longWork whether sampling and searches run, or are given only if they are remembered
 * @param input a digest of the study's text, by which searches are remembered
 * @param shortcuts false for the plain way, against which the fast paths are tested and timed
 */
public record Plan(
    int threads, boolean longWork, @Nullable Memory memory, String input, boolean shortcuts) {
  public Plan(int threads, boolean longWork, @Nullable Memory memory, String input) {
    this(threads, longWork, memory, input, true);
  }

  /** Everything, from scratch. */
  public static Plan whole(int threads) {
    return new Plan(threads, true, null, "");
  }
}
