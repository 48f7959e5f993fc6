package org.betaframe.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ServiceLoader;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.util.CollectionAccumulator;
import org.betaframe.application.cluster.Shipment;
import org.betaframe.application.cluster.TaskCluster;

/**
 * What an executor does with one task. An accumulator brings each answer back as soon as it is
 * there.
 */
record SparkTask(Shipment shipment, CollectionAccumulator<Numbered> answers)
    implements VoidFunction<SparkTask.Numbered> {
  /** A task or its answer, with the task's place in its round. */
  record Numbered(int place, byte[] bytes) implements Serializable {}

  /** One for each executor, so that it compiles the study once. */
  private static final TaskCluster.Machine MACHINE =
      ServiceLoader.load(TaskCluster.Machine.class, Isolation.BETAFRAME).findFirst().orElseThrow();

  @Override
  public void call(Numbered task) throws IOException {
    TaskContext context = TaskContext.get();
    answers.add(
        new Numbered(
            task.place,
            Isolation.with(
                Isolation.BETAFRAME,
                () -> MACHINE.answer(shipment, task.bytes, context::isInterrupted))));
  }
}
