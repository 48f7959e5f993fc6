package org.betaframe.lang.ide;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.names.Occurrence;
import org.betaframe.lang.source.Document;
import org.betaframe.study.Study;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.input.Location;
import org.betaframe.study.value.Value;

/** The input of a study in words, for a report. */
public final class Listing {
  private Listing() {}

  /** The value of each let, sweep and section outside the scenarios, with its unit. */
  public static Map<String, String> values(Compilation compilation) {
    Map<Location, Outline> statements = new HashMap<>();
    compilation.documents().stream()
        .filter(document -> !Catalogue.isLibraryFile(document.file()))
        .flatMap(document -> Outline.of(document).stream())
        .forEach(item -> statements.put(item.anchor(), item));
    Study study = compilation.study();
    Map<String, String> values = new LinkedHashMap<>();
    for (Occurrence name : compilation.occurrences()) {
      Outline statement = statements.get(name.location());
      Value value = name.value();
      if (statement != null && statement.keyword().equals("sweep") && study != null) {
        values.put(
            name.name(),
            study.cases().stream()
                .flatMap(each -> each.sweep().stream())
                .filter(setting -> setting.name().equals(name.name()))
                .map(setting -> setting.unit().format(setting.value()))
                .distinct()
                .collect(joining(", ", "swept: ", "")));
      } else if (statement != null
          && value != null
          && Set.of("let", "section").contains(statement.keyword())
          && !statement.detail().startsWith("(")) {
        boolean swept =
            study != null
                && !study.cases().get(0).sweep().isEmpty()
                && !statement.detail().matches("= -?[\\d.]+(e-?\\d+)?( \\S+)?");
        values.put(name.name(), Help.write(value) + (swept ? " (at the first sweep point)" : ""));
      }
    }
    return values;
  }

  /** The files that a study reads, and those that it names but did not come to read. */
  public static Set<String> files(Compilation compilation) {
    Map<String, String> texts = new HashMap<>();
    compilation.documents().forEach(document -> texts.put(document.file(), document.text()));
    StudyWorkspace workspace = new StudyWorkspace(file -> texts.getOrDefault(file, ""), List::of);
    Set<String> files = new LinkedHashSet<>(compilation.files());
    files.addAll(workspace.closure(compilation.files().get(0)));
    return files;
  }

  /** The text of each file, by its path from the main one's folder. */
  public static Map<String, String> texts(Compilation compilation) {
    Path main = Path.of(compilation.documents().get(0).file()).toAbsolutePath().normalize();
    Path folder = Objects.requireNonNullElse(main.getParent(), main);
    Map<String, String> texts = new LinkedHashMap<>();
    for (Document document : compilation.documents()) {
      Path file =
          Catalogue.isLibraryFile(document.file())
              ? null
              : Path.of(document.file()).toAbsolutePath().normalize();
      boolean near = file != null && Objects.equals(file.getRoot(), folder.getRoot());
      texts.put(
          file != null && near
              ? folder.relativize(file).toString().replace('\\', '/')
              : document.file(),
          document.text());
    }
    return texts;
  }
}
