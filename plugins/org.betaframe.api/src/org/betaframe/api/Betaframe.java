package org.betaframe.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.application.StudyCompiler;
import org.betaframe.application.StudyRunner;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.source.DeepStack;
import org.betaframe.lang.source.Sources;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.progress.Monitor;

/**
 * Runs a study with the engine of the IDE and the command line. Immutable and thread-safe.
 *
 * <pre>{@code
 * StudyResults results = Betaframe.study(Path.of("office.frame")).set("Ln", "20 kN/m").run();
 * results.checks().forEach(row -> System.out.println(row.member() + " " + row.beta()));
 * }</pre>
 */
public final class Betaframe {
  private final Path file;
  private final Map<String, String> overrides;
  private final int threads;

  private Betaframe(Path file, Map<String, String> overrides, int threads) {
    this.file = file;
    this.overrides = overrides;
    this.threads = threads;
  }

  /** The study in a .frame file, which is read when it is run. */
  public static Betaframe study(Path file) {
    return new Betaframe(file, Map.of(), Runtime.getRuntime().availableProcessors());
  }

  /** This study with an expression, such as "20 kN/m", in place of a let or a sweep. */
  public Betaframe set(String name, String expression) {
    Map<String, String> more = new LinkedHashMap<>(overrides);
    more.put(name, expression);
    return new Betaframe(file, more, threads);
  }

  /** This study on so many threads. The results do not depend on it. */
  public Betaframe threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException(
          "the number of threads must be 1 or more, but is " + count);
    }
    return new Betaframe(file, overrides, count);
  }

  /**
   * Runs every analysis.
   *
   * @throws InvalidStudyException if a file cannot be read or has an error
   * @throws CancellationException if the calling thread is interrupted
   */
  public StudyResults run() throws InvalidStudyException {
    Compilation compilation =
        DeepStack.callInterruptibly(
            interrupted ->
                StudyCompiler.compile(file.toString(), Sources.DISK, overrides, interrupted));
    List<String> messages = compilation.diagnostics().stream().map(Diagnostic::toString).toList();
    if (compilation.study() == null) {
      throw new InvalidStudyException(messages);
    }
    return new StudyResults(
        StudyRunner.onThreads(threads).run(compilation, Monitor.SILENT), messages);
  }
}
