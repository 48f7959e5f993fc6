package org.betaframe.application;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.betaframe.application.cluster.Shipment;
import org.betaframe.application.cluster.TaskCluster;
import org.betaframe.engine.schedule.RemoteTasks;
import org.betaframe.engine.schedule.TaskServer;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.source.Sources;
import org.betaframe.study.Study;
import org.jspecify.annotations.Nullable;

/** Packs the text of a study for a cluster, and compiles it again on each of its machines. */
public final class Shipping implements TaskCluster.Machine {
  private String digest = "";
  private @Nullable TaskServer server;

  static RemoteTasks.Courier to(TaskCluster cluster, Compilation compilation) {
    Map<String, String> texts = new HashMap<>();
    compilation
        .documents()
        .forEach(document -> texts.put(portable(document.file()), document.text()));
    compilation.data().forEach((file, text) -> texts.put(portable(file), text));
    Map<String, String> identities = new HashMap<>();
    compilation.identities().forEach((file, identity) -> identities.put(portable(file), identity));
    String file = portable(compilation.documents().get(0).file());
    String whole = compilation.digest();
    return (order, procedure, tasks, answers, stopIfCancelled) -> {
      try {
        cluster.run(
            new Shipment(file, texts, identities, compilation.overrides(), whole, order, procedure),
            tasks,
            answers,
            stopIfCancelled);
      } catch (IOException failure) {
        throw new UncheckedIOException(failure.getMessage(), failure);
      }
    };
  }

  private static String portable(String file) {
    return file.replace('\\', '/');
  }

  @Override
  public byte[] answer(Shipment shipment, byte[] task, BooleanSupplier cancelled)
      throws IOException {
    return serverOf(shipment).answer(shipment.order(), shipment.procedure(), task, cancelled);
  }

  private synchronized TaskServer serverOf(Shipment shipment) throws IOException {
    if (server == null || !digest.equals(shipment.digest())) {
      Compilation compilation =
          StudyCompiler.compile(shipment.file(), sourcesOf(shipment), shipment.overrides());
      Study study = compilation.study();
      if (study == null || !compilation.digest().equals(shipment.digest())) {
        throw new IOException(
            "a machine of the cluster reads the study differently: " + compilation.diagnostics());
      }
      server = new TaskServer(study, compilation::caseOf);
      digest = shipment.digest();
    }
    return server;
  }

  /** They never read the machine's own disk. */
  private static Sources sourcesOf(Shipment shipment) {
    return new Sources() {
      @Override
      public String read(String file) throws IOException {
        String text = shipment.texts().get(portable(file));
        if (text == null) {
          throw new IOException("it was not sent");
        }
        return text;
      }

      @Override
      public String identity(String file) {
        return shipment.identities().getOrDefault(portable(file), file);
      }
    };
  }
}
