package org.betaframe.spark;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;
import org.betaframe.application.cluster.Shipment;
import org.betaframe.application.cluster.TaskCluster;
import org.betaframe.spark.SparkTask.Numbered;

/**
 * One job for each round of tasks. Spark runs a lost machine's tasks again, and they give the same
 * answers.
 */
final class SparkCluster implements TaskCluster {
  private static final long POLL_MS = 100;
  private static final long LONG_WAIT_NS = TimeUnit.SECONDS.toNanos(30);

  private final JavaSparkContext spark;
  private final Consumer<String> notes;
  private final AtomicBoolean told = new AtomicBoolean();

  SparkCluster(JavaSparkContext spark, Consumer<String> notes) {
    this.spark = spark;
    this.notes = notes;
  }

  @Override
  public void run(
      Shipment shipment,
      List<byte[]> tasks,
      BiConsumer<Integer, byte[]> answers,
      Runnable stopIfCancelled)
      throws IOException {
    CollectionAccumulator<Numbered> arrived = new CollectionAccumulator<>();
    Future<?> job =
        Isolation.with(
            SparkCluster.class.getClassLoader(),
            () -> submit(new SparkTask(shipment, arrived), tasks));
    long start = System.nanoTime();
    BitSet given = new BitSet();
    try {
      for (boolean ended = false; !ended; ) {
        stopIfCancelled.run();
        ended = hasEnded(job);
        for (Numbered answer : arrived.value()) {
          if (!given.get(answer.place())) {
            given.set(answer.place());
            answers.accept(answer.place(), answer.bytes());
          }
        }
        // The driver is listed too.
        if (!spark.isLocal()
            && System.nanoTime() - start > LONG_WAIT_NS
            && spark.sc().statusTracker().getExecutorInfos().length < 2
            && !told.getAndSet(true)) {
          notes.accept(
              "the cluster has given no executor yet; it needs a worker with a free core and 1 GB");
        }
      }
    } finally {
      job.cancel(true);
    }
  }

  private Future<?> submit(SparkTask work, List<byte[]> tasks) throws IOException {
    try {
      spark.sc().register(work.answers());
      return spark
          .parallelize(
              IntStream.range(0, tasks.size())
                  .mapToObj(i -> new Numbered(i, tasks.get(i)))
                  .toList(),
              tasks.size())
          .foreachAsync(work);
    } catch (IllegalStateException stopped) {
      throw failed(stopped);
    }
  }

  private static boolean hasEnded(Future<?> job) throws IOException {
    try {
      job.get(POLL_MS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException running) {
      return false;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } catch (ExecutionException failure) {
      throw failed(failure);
    }
  }

  private static IOException failed(Exception failure) {
    return new IOException(
        "the cluster stopped: " + reason(failure) + ". The same command resumes the run", failure);
  }

  /** Spark puts a stack trace into its messages, after their first line. */
  static String reason(Throwable failure) {
    return failure.getCause() != null
        ? reason(failure.getCause())
        : String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }

  @Override
  public void close() {
    spark.close();
  }
}
