package org.betaframe.engine.schedule;

import org.betaframe.engine.cache.ResultCache;
import org.betaframe.engine.task.TaskExecutor;
import org.jspecify.annotations.Nullable;

/**
 * How a study is run.
 *
 * @param longWork whether sampling and searches run, or are given only if they are in the cache
 * @param shortcuts false for the plain way, against which the fast paths are tested and timed
 */
public record Plan(
    int threads,
    boolean longWork,
    @Nullable ResultCache cache,
    TaskExecutor executor,
    boolean shortcuts) {
  /** Everything, from scratch. */
  public static Plan whole(int threads) {
    return new Plan(threads, true, null, TaskExecutor.THREADS, true);
  }
}
