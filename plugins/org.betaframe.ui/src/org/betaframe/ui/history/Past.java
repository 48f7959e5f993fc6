package org.betaframe.ui.history;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.application.DiskCache;
import org.betaframe.application.StudyCompiler;
import org.betaframe.application.StudyRunner;
import org.betaframe.application.history.Inputs;
import org.betaframe.application.history.Repositories;
import org.betaframe.application.history.Revision;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.report.diff.DeletedTargets;
import org.betaframe.report.diff.Difference;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.ui.build.JobProgress;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jspecify.annotations.Nullable;

/** Analyses one study as it was at revisions. What two revisions share is worked out once. */
final class Past {
  private final String file;
  private final StudyRunner runner = StudyRunner.onAllCores().caching(DiskCache.usualFolder());

  /** The results are null if the study was not there. */
  record Version(
      String file, @Nullable Results results, Map<String, String> inputs, List<String> gaps) {}

  Past(String file) {
    this.file = file;
  }

  String file() {
    return file;
  }

  /**
   * Without {@code longWork}, only those long results count that are on the disk.
   *
   * @throws IOException if there is no such revision, or the study had errors there
   */
  Version at(String revision, boolean longWork, IProgressMonitor monitor) throws IOException {
    try (Revision past = Revision.of(revision, Repositories.around(Path.of(file), Path.of(file)))) {
      String former = past.formerNames(List.of(file)).getOrDefault(file, file);
      if (!past.holds(former)) {
        return new Version(file, null, Map.of(), List.of());
      }
      Compilation old = StudyCompiler.compile(former, past, Map.of(), monitor::isCanceled);
      if (old.study() == null) {
        throw new IOException(
            old.diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .map(
                    error ->
                        "the study had an error on line "
                            + error.location().line()
                            + ": "
                            + error.message())
                .orElse("the study had errors"));
      }
      return new Version(
          former,
          runner.withLongWork(longWork).run(old, new JobProgress(monitor)),
          Inputs.of(old),
          past.gaps(old));
    }
  }

  /** Long analyses count if they have all been run for the present text. */
  Difference compare(String revision, Compilation now, Results results, IProgressMonitor monitor)
      throws IOException {
    boolean whole = !results.isPartial();
    Version version = at(revision, whole, monitor);
    Results before = version.results;
    Function<Results, List<Result>> compared =
        side ->
            side.results().stream()
                .filter(result -> whole || !result.analysis().method().isLong())
                .toList();
    List<Result> judged =
        before == null
            ? List.of()
            : DeletedTargets.judge(
                before.study(),
                results.study(),
                each ->
                    StudyRunner.onAllCores()
                        .withLongWork(whole)
                        .run(each, new JobProgress(monitor)));
    return Difference.of(
        file,
        version.file,
        new Difference.Side(
            version.inputs, before == null ? List.of() : compared.apply(before), List.of()),
        new Difference.Side(Inputs.of(now), compared.apply(results), judged),
        Stream.concat(
                version.gaps.stream(),
                whole ? Stream.of() : Stream.of("the long analyses, which have not been run"))
            .toList());
  }
}
