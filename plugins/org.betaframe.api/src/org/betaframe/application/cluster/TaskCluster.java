package org.betaframe.application.cluster;

import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Machines that run tasks. Several threads may use it at once. */
public interface TaskCluster extends AutoCloseable {
  /** Opens a cluster by its address. The archive with Spark provides one as a service. */
  interface Connector {
    /** The notes are sentences for the user, such as that no machine has answered yet. */
    TaskCluster connect(String url, Consumer<String> notes) throws IOException;
  }

  /** What runs a task on one of the machines. It is found there as a service too. */
  interface Machine {
    byte[] answer(Shipment shipment, byte[] task, BooleanSupplier cancelled) throws IOException;
  }

  /**
   * Gives each answer once, with the place of its task, on the calling thread. It ends its tasks if
   * {@code stopIfCancelled} throws.
   */
  void run(
      Shipment shipment,
      List<byte[]> tasks,
      BiConsumer<Integer, byte[]> answers,
      Runnable stopIfCancelled)
      throws IOException;

  @Override
  void close();
}
