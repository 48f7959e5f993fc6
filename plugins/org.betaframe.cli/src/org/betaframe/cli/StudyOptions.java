package org.betaframe.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.betaframe.application.DiskCache;
import org.betaframe.application.StudyCompiler;
import org.betaframe.application.StudyRunner;
import org.betaframe.application.cluster.TaskCluster;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.report.TextTable;
import org.betaframe.study.Study;
import org.betaframe.study.progress.Monitor;
import org.betaframe.study.result.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that runs a study, and the running of it. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class StudyOptions {
  private static final int MOST_THREADS = 1024;

  /** Threads only wait for a cluster, so their number is that of the rounds of tasks under way. */
  private static final int ROUNDS_ON_A_CLUSTER = 16;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "Overrides a let or a sweep, as in --set \"Ln=20 kN/m\". With --set \"sweep h=[40 cm, 50 cm]\" a let takes each value in turn.")
  private Map<String, String> overrides = new LinkedHashMap<>();

  private @Nullable Integer threads;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads to use (default: all cores). Results do not depend on it.")
  void threads(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new ParameterException(
          command.commandLine(), "--threads must be from 1 to " + MOST_THREADS);
    }
    threads = count;
  }

  @Option(
      names = "--cache",
      description = "Keeps long results on the disk, and reuses those that are there.")
  private boolean cached;

  @Option(
      names = "--cache-dir",
      paramLabel = "FOLDER",
      description = "The same in this folder, and not in the one shared with the workbench.")
  private @Nullable Path cacheFolder;

  @Option(
      names = "--cluster",
      paramLabel = "URL",
      description =
          "Runs the analyses on Apache Spark, such as local[2] or spark://HOST:7077. It implies --cache.")
  // spark-submit sets this property.
  private @Nullable String cluster = System.getProperty("spark.master");

  @Option(
      names = "--progress",
      negatable = true,
      description = "Shows how far a long run has come (default: only on a terminal).")
  private @Nullable Boolean progress;

  private Workplace workplace() {
    return ((Main) command.root().userObject()).workplace;
  }

  private Path folder() {
    return cacheFolder == null ? DiskCache.usualFolder() : cacheFolder;
  }

  private StudyRunner runner() {
    int count =
        threads != null
            ? threads
            : cluster != null ? ROUNDS_ON_A_CLUSTER : Runtime.getRuntime().availableProcessors();
    if (cacheFolder == null && !cached && cluster == null) {
      return workplace().runner().withThreads(count);
    }
    StudyRunner runner = StudyRunner.onThreads(count);
    Path folder = folder();
    try {
      if (!Files.isWritable(Files.createDirectories(folder))) {
        throw new IOException();
      }
    } catch (IOException refused) {
      err()
          .println(
              "betaframe: warning: no result will be kept, because "
                  + folder
                  + " cannot be written to");
      err().flush();
    }
    return runner.caching(folder);
  }

  Map<String, String> overrides() {
    Map<String, String> settings = new LinkedHashMap<>();
    overrides.forEach((name, value) -> settings.put(name.strip(), value));
    return settings;
  }

  PrintWriter out() {
    return command.commandLine().getOut();
  }

  PrintWriter err() {
    return command.commandLine().getErr();
  }

  /** Compiles a file on the disk, and prints its diagnostics. */
  Compilation compile(String file) {
    Compilation compilation = StudyCompiler.compile(file, workplace().sources(), overrides());
    compilation
        .diagnostics()
        .forEach(diagnostic -> err().println(TextTable.printable(diagnostic.toString())));
    err().flush();
    return compilation;
  }

  /** Runs a study, with progress on standard error if it takes long. */
  Results run(Compilation compilation) {
    if (cluster == null) {
      return withProgress(monitor -> runner().run(compilation, monitor));
    }
    try (TaskCluster machines = connect(cluster)) {
      return withProgress(monitor -> runner().run(compilation, machines, folder(), monitor));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure.getMessage(), failure);
    }
  }

  private TaskCluster connect(String url) throws IOException {
    return ServiceLoader.load(TaskCluster.Connector.class)
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    "--cluster needs Spark, which this archive lacks; use betaframe-spark.zip"))
        .connect(
            url,
            note -> {
              err().println("betaframe: note: " + note);
              err().flush();
            });
  }

  /** The same for a study that was put together from parts. */
  Results run(Study study) {
    return withProgress(monitor -> runner().run(study, monitor));
  }

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal came after Java 17.
  private Results withProgress(Function<Monitor, Results> run) {
    // Java cannot tell whether standard error alone is a terminal, so the launcher says.
    boolean terminal = Boolean.getBoolean("betaframe.terminal") || System.console() != null;
    if (!Objects.requireNonNullElse(progress, terminal)) {
      return run.apply(Monitor.SILENT);
    }
    try (ProgressLine line = new ProgressLine(err(), terminal)) {
      return run.apply(line);
    }
  }
}
