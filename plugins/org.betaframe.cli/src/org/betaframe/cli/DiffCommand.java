package org.betaframe.cli;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.betaframe.application.StudyCompiler;
import org.betaframe.application.history.Inputs;
import org.betaframe.application.history.Repositories;
import org.betaframe.application.history.Revision;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.source.Sources;
import org.betaframe.report.TextTable;
import org.betaframe.report.diff.DeletedTargets;
import org.betaframe.report.diff.Difference;
import org.betaframe.report.diff.DifferenceReport;
import org.betaframe.study.Study;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Location;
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
  private static final Path HERE = Path.of("");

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

  @Option(
      names = "--exit-code",
      description = "Exits with 1 if a target is newly missed, or was deleted and would be missed.")
  private boolean judge;

  @Mixin private StudyOptions options;

  private final List<Difference> differences = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private boolean unanswered;

  @Override
  public Integer call() throws IOException {
    if (files.isEmpty()) {
      Path root = Repositories.around(HERE.toAbsolutePath(), HERE);
      try (Revision past = Revision.of(revision, root)) {
        compare(everyStudy(past, root), past);
      }
    }
    for (Map.Entry<Path, List<String>> group : filesByRepository().entrySet()) {
      try (Revision past = Revision.of(revision, group.getKey())) {
        compare(group.getValue(), past);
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
    return judge && differences.stream().anyMatch(Difference::losesTarget)
        ? ExitCode.MISSED
        : unanswered ? ExitCode.NO_ANSWER : ExitCode.DONE;
  }

  private Map<Path, List<String>> filesByRepository() throws IOException {
    Map<Path, List<String>> groups = new LinkedHashMap<>();
    for (String file : files) {
      groups
          .computeIfAbsent(Repositories.around(Path.of(file), HERE), root -> new ArrayList<>())
          .add(file);
    }
    return groups;
  }

  /** Those of the revision and those on the disk, but not in hidden folders. */
  private List<String> everyStudy(Revision past, Path root) throws IOException {
    Set<String> found = new TreeSet<>(past.studies(HERE, gap -> skip(".", gap)));
    Files.walkFileTree(
        HERE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return String.valueOf(folder.getFileName()).startsWith(".")
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (file.toString().endsWith(".frame")) {
              if (Repositories.around(file, HERE).equals(root)) {
                found.add(file.toString());
              } else {
                skip(file.toString(), "it is in another repository, which is not a submodule");
              }
            }
            return FileVisitResult.CONTINUE;
          }
        });
    return List.copyOf(found);
  }

  private void compare(List<String> studies, Revision past) throws IOException {
    Map<String, String> former = past.formerNames(studies);
    for (String file : studies) {
      if (!former.containsValue(file)) {
        compare(file, former.getOrDefault(file, file), past);
      }
    }
  }

  private void compare(String file, String formerFile, Revision past) {
    Compilation before =
        past.holds(formerFile)
            ? StudyCompiler.compile(formerFile, past, options.overrides())
            : null;
    Compilation now =
        before != null && !Files.exists(Path.of(file))
            ? null
            : StudyCompiler.compile(file, Sources.DISK, options.overrides());
    List<String> gaps = before == null ? List.of() : past.gaps(before);
    if (files.isEmpty() && before != null && now != null && readTheSame(before, now)) {
      if (!gaps.isEmpty()) {
        add(Difference.notCompared(file, gaps));
      }
      return;
    }
    Difference.Side old = side(before, null, " (at " + revision + ")");
    Difference.Side fresh = side(now, before == null ? null : before.study(), "");
    if (old != null && fresh != null) {
      add(Difference.of(file, formerFile, old, fresh, gaps));
    } else {
      differences.add(
          Difference.notCompared(
              file, List.of("the study has errors" + (fresh == null ? "" : " at " + revision))));
    }
  }

  /** Nothing is known of a file that could not be read. */
  private static boolean readTheSame(Compilation before, Compilation now) {
    return before.digest().equals(now.digest())
        && before.files().size() <= before.documents().size() + before.data().size();
  }

  private void skip(String file, String reason) {
    add(Difference.notCompared(file, List.of(reason)));
  }

  private void add(Difference difference) {
    differences.add(difference);
    for (String gap : difference.gaps()) {
      Diagnostic warning =
          Diagnostic.warning(Location.startOf(difference.file()), "not compared: " + gap);
      diagnostics.add(warning);
      options.err().println(TextTable.printable(warning.toString()));
    }
  }

  /** Null if the study has errors. */
  private Difference.@Nullable Side side(
      @Nullable Compilation compilation, @Nullable Study earlier, String when) {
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
    Results results = options.run(compilation);
    unanswered |= when.isEmpty() && results.hasUnanswered();
    return new Difference.Side(
        Inputs.of(compilation),
        results.results(),
        earlier == null ? List.of() : DeletedTargets.judge(earlier, study, options::run));
  }
}
