package org.betaframe.engine.task;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;

/** Runs the tasks of a procedure. */
public interface TaskExecutor {
  /** On the threads of the run. */
  TaskExecutor THREADS =
      new TaskExecutor() {
        @Override
        public <T extends Record, P extends Record> Function<List<T>, List<P>> open(
            Procedure<T, P> procedure,
            AnalysisInput input,
            PreparedCase prepared,
            Execution execution) {
          Function<T, P> worker = procedure.worker(input, prepared, execution);
          return tasks -> execution.map(tasks, worker);
        }
      };

  /**
   * Returns the way to run one round, which gives the partial results in the order of the tasks.
   */
  <T extends Record, P extends Record> Function<List<T>, List<P>> open(
      Procedure<T, P> procedure, AnalysisInput input, PreparedCase prepared, Execution execution);

  /**
   * The executor for this input, and for those that are made from its limits with or without the
   * observations.
   */
  default TaskExecutor about(Supplier<Origin> origin, AnalysisInput whole) {
    return this;
  }

  /** Runs all rounds. */
  default <T extends Record, P extends Record> Findings complete(
      Procedure<T, P> procedure, AnalysisInput input, PreparedCase prepared, Execution execution) {
    Procedure.Rounds<T, P> rounds = procedure.split(input);
    Function<List<T>, List<P>> round = open(procedure, input, prepared, execution);
    for (List<T> tasks = rounds.next(); !tasks.isEmpty(); tasks = rounds.next()) {
      rounds.merge(round.apply(tasks));
    }
    return rounds.findings();
  }
}
