package org.betaframe.engine.task;

import java.util.List;
import java.util.function.Function;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;

/**
 * Work that is split into tasks, run task by task, and merged in the tasks' order. Tasks and their
 * partial results are plain data, so the findings do not depend on who runs which, or when.
 *
 * @param <T> a task
 * @param <P> its partial result
 */
public interface Procedure<T extends Record, P extends Record> {
  /** The state of one run. Work that adapts to what it finds has several rounds. */
  interface Rounds<T, P> {
    /** The tasks that can run now; none once the work is done. */
    List<T> next();

    /** Takes the partial results of those tasks, in their order. */
    void merge(List<P> partials);

    Findings findings();
  }

  Rounds<T, P> split(AnalysisInput input);

  /**
   * Sets up what the tasks share on one machine, and returns the way to run one. That may be called
   * on several threads at once.
   *
   * @param prepared holds the input's model
   */
  Function<T, P> worker(AnalysisInput input, PreparedCase prepared, Execution execution);
}
