package org.betaframe.lang.ide;

import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.application.StudyCompiler;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.names.Occurrence;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.source.Sources;
import org.betaframe.lang.syntax.Token;
import org.betaframe.lang.syntax.Tokens;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.structure.Place;

/** Finds where a name is declared and used, through imports in both directions, and renames it. */
public final class References {
  private References() {}

  /** The declaration of the name at an offset, or the file that the import there reads. */
  public static Optional<Location> definition(Subject subject, int offset) {
    return subject
        .occurrenceAt(offset)
        .map(Occurrence::declaration)
        .or(
            () ->
                subject
                    .imports()
                    .filter(each -> subject.document().locate(each).touches(offset))
                    .map(each -> Location.startOf(subject.target(each)))
                    .findFirst());
  }

  /** The places of the name at an offset, in this file alone. */
  public static List<Location> inFile(Subject subject, int offset) {
    return subject.occurrenceAt(offset).filter(name -> name.declaration() != null).stream()
        .flatMap(name -> same(name, subject.compilation()))
        .filter(place -> place.file().equals(subject.file()))
        .toList();
  }

  /** Its declarations and uses in every study that shares it, by file and position. */
  public static List<Location> everywhere(Subject subject, int offset) {
    return subject
        .occurrenceAt(offset)
        .filter(name -> name.declaration() != null)
        .map(name -> places(name, sharing(subject, name)))
        .orElse(List.of());
  }

  private static List<Location> places(Occurrence name, Map<String, Compilation> studies) {
    return studies.values().stream()
        .flatMap(study -> same(name, study))
        .distinct()
        .sorted(Comparator.comparing(Location::file).thenComparingInt(Location::offset))
        .toList();
  }

  private static Stream<Location> same(Occurrence name, Compilation compilation) {
    return compilation.occurrences().stream()
        .filter(other -> other.name().equals(name.name()) && other.space() == name.space())
        .filter(
            other ->
                name.space() != Space.LOCAL
                    || Objects.equals(other.declaration(), name.declaration()))
        .map(Occurrence::location);
  }

  /** The studies that import a file in which the name stands, and so on from those. */
  private static Map<String, Compilation> sharing(Subject subject, Occurrence name) {
    StudyWorkspace workspace = subject.workspace();
    Map<String, Compilation> studies =
        new LinkedHashMap<>(Map.of(subject.root(), subject.compilation()));
    for (int known = 0; known < studies.size(); ) {
      known = studies.size();
      for (String file : places(name, studies).stream().map(Location::file).distinct().toList()) {
        workspace
            .importers(file)
            .forEach(
                importer ->
                    studies.computeIfAbsent(
                        importer,
                        root -> StudyCompiler.compile(root, workspace.sources(), Map.of())));
      }
    }
    return studies;
  }

  /**
   * The name at an offset, if it is the user's own.
   *
   * @throws InputException with the reason if it cannot be renamed
   */
  public static Occurrence renameable(Subject subject, int offset) {
    Occurrence name =
        subject
            .occurrenceAt(offset)
            .orElseThrow(() -> new InputException("Put the cursor on a name to rename it."));
    Location declared = name.declaration();
    if (declared == null || Catalogue.isLibraryFile(declared.file())) {
      throw new InputException("'" + name.name() + "' is built in and cannot be renamed.");
    }
    if (name.space() == Space.ELEMENT
        && Place.named(name.name()).isPresent()
        && subject.compilation().occurrences().stream()
            .anyMatch(other -> other.name().equals("grid"))) {
      throw new InputException("The grid names '" + name.name() + "', so it cannot be renamed.");
    }
    return name;
  }

  /**
   * The edits that rename the name at an offset in all files.
   *
   * @throws InputException with the reason if the studies would not mean the same afterwards
   */
  public static List<Edit> rename(Subject subject, int offset, String newName) {
    Occurrence name = renameable(subject, offset);
    List<Token> tokens = Tokens.of(newName);
    if (tokens.size() != 1 || tokens.get(0).kind() != Token.Kind.NAME) {
      throw new InputException(
          "'"
              + newName
              + "' is a keyword or no name; use letters, digits and _, starting with a letter.");
    }
    Map<String, Compilation> studies = sharing(subject, name);
    List<Edit> edits =
        places(name, studies).stream().map(place -> new Edit(place, newName)).toList();
    if (edits.stream().anyMatch(edit -> Catalogue.isLibraryFile(edit.location().file()))) {
      throw new InputException(
          "'" + name.name() + "' replaces a name of the library, which cannot be renamed.");
    }
    Sources renamed =
        file ->
            Edit.apply(
                subject.workspace().sources().read(file),
                edits.stream().filter(edit -> edit.location().file().equals(file)).toList());
    studies.forEach(
        (root, before) -> {
          if (before.documents().stream().anyMatch(document -> !document.diagnostics().isEmpty())) {
            throw new InputException(
                "First mend the syntax errors in "
                    + new File(root).getName()
                    + " and its imports, or a use could be missed.");
          }
          Compilation after = StudyCompiler.compile(root, renamed, Map.of());
          if (!bindings(before).equals(bindings(after))
              || (before.study() != null && after.study() == null)) {
            throw new InputException(
                "'"
                    + newName
                    + "' already means something in "
                    + new File(root).getName()
                    + "; choose another name.");
          }
        });
    return edits;
  }

  /** For each name in turn, the first that means the same. A safe renaming leaves this as it is. */
  private static List<Integer> bindings(Compilation compilation) {
    Map<List<Object>, Integer> first = new HashMap<>();
    List<Integer> bindings = new ArrayList<>();
    for (Occurrence each : compilation.occurrences()) {
      Object owner = each.space() == Space.LOCAL ? String.valueOf(each.declaration()) : "";
      bindings.add(
          first.computeIfAbsent(List.of(each.space(), each.name(), owner), key -> bindings.size()));
    }
    return bindings;
  }
}
