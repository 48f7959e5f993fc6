package org.betaframe.cli;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.betaframe.lang.compile.Compilation;
import org.betaframe.lang.history.Inputs;
import org.betaframe.lang.history.Revision;
import org.betaframe.lang.source.Sources;
import org.betaframe.report.TextTable;
import org.betaframe.report.diff.Difference;
import org.betaframe.report.diff.DifferenceReport;
import org.betaframe.study.Study;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.result.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares studies with themselves at a revision in Git. */
@Command(
    name = "diff",
    description =
        "Runs studies as they were at a Git revision and as they are now, and lists what changed.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DiffCommand implements Callable<Integer> {
  private enum Style {
    TABLE,
    MARKDOWN,
    JSON
  }

  @Parameters(
      index = "0",
      paramLabel = "REV",
      description = "A commit, branch or tag, such as HEAD.")
  private String revision;

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description = "The .frame files (default: all below the current folder whose input changed).")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), markdown or json.")
  private Style style = Style.TABLE;

  @Option(names = "--exit-code", description = "Exits with 1 if a target is newly missed.")
  private boolean judge;

  @Mixin private StudyOptions options;

  private final List<Difference> differences = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private boolean unanswered;

  @Override
  public Integer call() throws IOException {
    for (String file : files.isEmpty() ? everyStudy() : files) {
      try (Revision past = Revision.of(revision, Path.of(file))) {
        compare(file, past);
      }
    }
    switch (style) {
      case TABLE -> options.out().print(DifferenceReport.table(differences));
      case MARKDOWN -> options.out().print(DifferenceReport.markdown(differences));
      case JSON -> DifferenceReport.json(revision, differences, diagnostics, options.out());
    }
    if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
      return ExitCode.BAD_INPUT;
    }
    return judge
            && differences.stream()
                .anyMatch(each -> each.count(Difference.Verdict.NEWLY_MISSED) > 0)
        ? ExitCode.MISSED
        : unanswered ? ExitCode.NO_ANSWER : ExitCode.DONE;
  }

  /** Those of the revision and those on the disk, but not in hidden folders. */
  private List<String> everyStudy() throws IOException {
    Path here = Path.of("");
    Set<String> found = new TreeSet<>();
    try (Revision past = Revision.of(revision, here.toAbsolutePath())) {
      found.addAll(past.studies(here));
    }
    Files.walkFileTree(
        here,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return String.valueOf(folder.getFileName()).startsWith(".")
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (file.toString().endsWith(".frame")) {
              found.add(file.toString());
            }
            return FileVisitResult.CONTINUE;
          }
        });
    return List.copyOf(found);
  }

  private void compare(String file, Revision past) {
    Compilation before = past.holds(file) ? Compilation.of(file, past, options.overrides()) : null;
    Compilation now =
        before != null && !Files.exists(Path.of(file))
            ? null
            : Compilation.of(file, Sources.DISK, options.overrides());
    if (files.isEmpty() && before != null && now != null && before.digest().equals(now.digest())) {
      return;
    }
    Difference.Side old = side(before, " (at " + revision + ")");

    Difference.Side fresh = side(now, "");
    if (old != null && fresh != null) {
      differences.add(Difference.of(file, old, fresh));
    }
  }

  /** Null if the study has errors. */
  private Difference.@Nullable Side side(@Nullable Compilation compilation, String when) {
    if (compilation == null) {
      return Difference.Side.NOTHING;
    }
    for (Diagnostic found : compilation.diagnostics()) {
      if (found.isError()) {
        diagnostics.add(Diagnostic.error(found.location(), found.message() + when));
        options.err().println(TextTable.printable(found + when));
      }
    }
    Study study = compilation.study();
    if (study == null) {
      return null;
    }
    Results results = options.run(study);
    unanswered |= when.isEmpty() && results.hasUnanswered();
    return new Difference.Side(Inputs.of(compilation), results.results());
  }
}
