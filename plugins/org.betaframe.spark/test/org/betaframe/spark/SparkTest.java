package org.betaframe.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The archive's folder as a user runs it, with every process on the loopback address. */
@Timeout(240)
class SparkTest {
  private static final Path HOME = Path.of("target/home").toAbsolutePath();
  private static final String LOOPBACK = "127.0.0.1";
  private static final String STUDY =
      """
      random fy ~ lognormal(mean = 300 MPa, cov = 0.07)
      random w ~ gumbel(mean = 50 kN/m, cov = 0.2)
      random h ~ lognormal(mean = 3 m, cov = 0.01)
      let n = 256
      grid(bays = 1, span = 6 m, storeys = 1, height = h)
      assign steel_section(50 cm^2, 8000 cm^4, 600 cm^3, steel(fy)) to members
      load uniform(w) on beams
      solver second_order()
      check bending = beam_bending() on beams
      analysis sampled = monte_carlo(n)
      """;

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @BeforeEach
  void writeTheStudy() throws IOException {
    Files.writeString(folder.resolve("a.frame"), STUDY);
  }

  @AfterEach
  void endAll() {
    started.forEach(SparkTest::end);
  }

  /** With the executors that a worker has started. */
  private static void end(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private Process start(String name, String... arguments) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
                Stream.concat(Stream.of(HOME.resolve("betaframe").toString()), Stream.of(arguments))
                    .toList())
            .directory(folder.toFile())
            .redirectOutput(folder.resolve(name + ".out").toFile())
            .redirectError(folder.resolve(name + ".err").toFile());
    command.environment().put("SPARK_LOCAL_IP", LOOPBACK);
    command.environment().put("SPARK_LOCAL_HOSTNAME", LOOPBACK);
    command.environment().put("SPARK_LOCAL_DIRS", folder.toString());
    command.environment().put("BETAFRAME_CACHE", folder.resolve("cache").toString());
    command
        .environment()
        .put(
            "JAVA_OPTS",
            "-XX:TieredStopAtLevel=1 -Dspark.master.rest.enabled=false -Dspark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1");
    Process process = command.start();
    started.add(process);
    return process;
  }

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  private String output(String name, Process process) throws Exception {
    assertThat(process.waitFor()).as(read(name + ".err")).isZero();
    return read(name + ".out");
  }

  private static void await(Process process, Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(process.isAlive()).isTrue();
      Thread.sleep(20);
    }
  }

  private static String freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return String.valueOf(socket.getLocalPort());
    }
  }

  private boolean hasFinishedATask(String worker) throws IOException {
    try (Stream<Path> files = Files.walk(Files.createDirectories(folder.resolve(worker)), 3)) {
      for (Path log : files.filter(file -> file.endsWith("stderr")).toList()) {
        if (Files.readString(log).contains("Finished task")) {
          return true;
        }
      }
    }
    return false;
  }

  @Test
  void aRunThatLosesOneOfTwoWorkersGivesTheSameBytes() throws Exception {
    String port = freePort();
    String url = "spark://" + LOOPBACK + ":" + port;
    Process master =
        start("master", "master", "--host", LOOPBACK, "--port", port, "--webui-port", "0");
    Process threads = start("threads", "run", "a.frame", "--format=json", "--set=n=30000");
    await(master, () -> read("master.err").contains("elected leader"));
    List<String> names = List.of("one", "two");
    List<Process> workers = new ArrayList<>();
    for (String name : names) {
      workers.add(
          start(
              name,
              "worker",
              "--cores",
              "1",
              "--memory",
              "1g",
              "--webui-port",
              "0",
              "--work-dir",
              name,
              url));
    }
    await(master, () -> read("master.err").split("Registering worker", -1).length > 2);
    Process driver =
        start("driver", "run", "a.frame", "--format=json", "--set=n=30000", "--cluster", url);
    await(driver, () -> hasFinishedATask("one") || hasFinishedATask("two"));
    end(workers.get(hasFinishedATask("one") ? 0 : 1));
    assertThat(read("driver.out")).as("the run is still under way").isEmpty();
    assertThat(output("driver", driver))
        .contains("\"status\": \"ok\"")
        .isEqualTo(output("threads", threads));
    assertThat(read("driver.err")).isEmpty();
  }

  @Test
  void theJarRunsUnderSparkSubmit() throws Exception {
    Process submitted =
        start(
            "submitted",
            "submit",
            "--master",
            "local[2]",
            HOME.resolve("betaframe-spark.jar").toString(),
            "run",
            "a.frame");
    assertThat(output("threads", start("threads", "run", "a.frame")))
        .contains("bending")
        .isEqualTo(output("submitted", submitted));
    assertThat(read("submitted.err")).contains("Finished task");
  }

  @Test
  void aMasterThatIsNotThereIsAPlainError() throws Exception {
    String url = "spark://" + LOOPBACK + ":" + freePort();
    assertThat(start("driver", "run", "a.frame", "--cluster", url).waitFor()).isEqualTo(2);
    assertThat(read("driver.err"))
        .isEqualTo("betaframe: error: no Spark master answers at " + url + "\n");
  }
}
