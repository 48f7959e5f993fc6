package org.betaframe.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.betaframe.application.DiskCache;
import org.betaframe.application.StudyCompiler;
import org.betaframe.application.StudyRunner;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.source.Sources;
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

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Overrides a let or a sweep, as in --set \"Ln=20 kN/m\".")
  private Map<String, String> overrides = new LinkedHashMap<>();

  private int threads = Runtime.getRuntime().availableProcessors();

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

  private StudyRunner runner() {
    StudyRunner runner = StudyRunner.onThreads(threads);
    if (cacheFolder == null && !cached) {
      return runner;
    }
    Path folder = cacheFolder == null ? DiskCache.usualFolder() : cacheFolder;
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
    Compilation compilation = StudyCompiler.compile(file, Sources.DISK, overrides());
    compilation
        .diagnostics()
        .forEach(diagnostic -> err().println(TextTable.printable(diagnostic.toString())));
    err().flush();
    return compilation;
  }

  /** Runs a study, with progress on standard error if it takes long. */
  Results run(Compilation compilation) {
    return withProgress(progress -> runner().run(compilation, progress));
  }

  /** The same for a study that was put together from parts. */
  Results run(Study study) {
    return withProgress(progress -> runner().run(study, progress));
  }

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal came after Java 17.
  private Results withProgress(Function<Monitor, Results> run) {
    try (ProgressLine progress = new ProgressLine(err(), System.console() != null)) {
      return run.apply(progress);
    }
  }
}
