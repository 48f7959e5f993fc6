package org.betaframe.lang.ide;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.frame.ImportStatement;
import org.betaframe.lang.names.Occurrence;
import org.betaframe.lang.source.Document;
import org.betaframe.study.Study;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Fix;
import org.betaframe.study.input.Location;

/**
 * A file with the compilation that gives its names their meaning.
 *
 * @param root the file that was compiled: this one, or one that imports it
 */
public record Subject(StudyWorkspace workspace, String file, String root, Compilation compilation) {
  public boolean isFragment() {
    return !root.equals(file);
  }

  /** Whether it compiles to a study with no frame, check or output. */
  public boolean isEmpty() {
    Study study = compilation.study();
    return study != null
        && study.cases().stream()
            .allMatch(
                each ->
                    each.checks().isEmpty()
                        && each.outputs().isEmpty()
                        && each.structure().members().isEmpty());
  }

  /** Whether it has a meaning of its own, which no study that imports it can change. */
  public boolean standsAlone() {
    return !isFragment() && !isEmpty() && errors() == 0;
  }

  /** The studies that may give it its meaning. */
  public List<String> importers() {
    return standsAlone() ? List.of() : workspace.importers(file);
  }

  public Document document() {
    return document(file);
  }

  public Document document(String path) {
    return compilation.documents().stream()
        .filter(document -> document.file().equals(path))
        .findFirst()
        .orElseGet(() -> Document.parse(path, workspace.text(path)));
  }

  long errors() {
    return diagnostics().stream().filter(Diagnostic::isError).count();
  }

  /** What the compiler has to say of this file and its imports. */
  public List<Diagnostic> diagnostics() {
    return placed(compilation.diagnostics());
  }

  /**
   * All located in this file: what stands in an imported file moves to the line that imports it.
   */
  public List<Diagnostic> placed(List<Diagnostic> diagnostics) {
    Map<String, Optional<Location>> lines = new HashMap<>();
    List<Diagnostic> placed = new ArrayList<>();
    for (Diagnostic each : diagnostics) {
      Location at = each.location();
      if (at.file().equals(file)) {
        placed.add(each);
      } else {
        String origin =
            each.isError() ? new File(at.file()).getName() + ":" + at.line() + ": " : "";
        lines
            .computeIfAbsent(at.file(), this::importOf)
            .ifPresent(
                line ->
                    placed.add(
                        new Diagnostic(each.severity(), line, origin + each.message(), null)));
      }
    }
    return placed;
  }

  /** The location itself if it is in this file, or else the statement that imports it. */
  public Optional<Location> inFile(Location location) {
    return location.file().equals(file) ? Optional.of(location) : importOf(location.file());
  }

  private Optional<Location> importOf(String other) {
    Document document = document();
    return imports()
        .filter(statement -> workspace.closure(target(statement)).contains(other))
        .map(document::locate)
        .findFirst()
        .or(() -> isFragment() ? Optional.empty() : Optional.of(Location.startOf(file)));
  }

  Stream<ImportStatement> imports() {
    return document().root().getStatements().stream()
        .flatMap(
            each ->
                each instanceof ImportStatement statement && statement.getPath() != null
                    ? Stream.of(statement)
                    : Stream.of());
  }

  String target(ImportStatement statement) {
    return Catalogue.isLibraryFile(statement.getPath())
        ? statement.getPath()
        : workspace.sources().resolve(file, statement.getPath());
  }

  /** The name under or beside a cursor. */
  public Optional<Occurrence> occurrenceAt(int offset) {
    return compilation.occurrences().stream()
        .filter(each -> each.location().file().equals(file) && each.location().touches(offset))
        .findFirst();
  }

  /** The fixes for the problems that touch a stretch of this file. */
  public List<Fix> fixes(int from, int to) {
    return diagnostics().stream()
        .filter(
            each ->
                each.location().offset() <= to
                    && each.location().offset() + each.location().length() >= from)
        .map(Diagnostic::fix)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }
}
