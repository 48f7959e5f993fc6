package org.betaframe.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.betaframe.application.cluster.TaskCluster;

/**
 * Starts Spark's driver. Settings come from spark-submit, or from system properties such as
 * spark.executor.memory.
 */
public final class SparkConnector implements TaskCluster.Connector {
  private static final String STANDALONE = "spark://";
  private static final int PATIENCE_MS = 5_000;

  @Override
  public TaskCluster connect(String url, Consumer<String> notes) throws IOException {
    return Isolation.with(
        SparkConnector.class.getClassLoader(), () -> new SparkCluster(start(url), notes));
  }

  private static JavaSparkContext start(String url) throws IOException {
    SparkConf settings =
        new SparkConf()
            .setMaster(url)
            .setIfMissing("spark.app.name", "Betaframe")
            .setIfMissing("spark.ui.enabled", "false");
    if (url.matches("local(\\[.*])?")) {
      settings.setIfMissing("spark.driver.host", "127.0.0.1");
    } else {
      settings.setIfMissing("spark.jars", Isolation.jar().toString());
    }
    // Spark itself would try for a minute, and then end the process without a word.
    if (url.startsWith(STANDALONE)
        && Stream.of(url.substring(STANDALONE.length()).split(",", -1))
            .noneMatch(SparkConnector::answers)) {
      throw new IOException("no Spark master answers at " + url);
    }
    try {
      return new JavaSparkContext(settings);
    } catch (Exception failure) { // Scala throws checked exceptions without declaring them.
      throw new IOException(
          "Spark did not start on " + url + ": " + SparkCluster.reason(failure), failure);
    }
  }

  private static boolean answers(String address) {
    try (Socket socket = new Socket()) {
      URI master = URI.create(STANDALONE + address);
      socket.connect(new InetSocketAddress(master.getHost(), master.getPort()), PATIENCE_MS);
      return true;
    } catch (IOException | IllegalArgumentException unreachable) {
      return false;
    }
  }
}
