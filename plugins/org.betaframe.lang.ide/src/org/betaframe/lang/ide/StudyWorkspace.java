package org.betaframe.lang.ide;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.betaframe.application.StudyCompiler;
import org.betaframe.lang.source.Sources;
import org.betaframe.lang.syntax.Token;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.input.Limits;

/** The files that a user works on, and which of them imports which. It reads each file once. */
public final class StudyWorkspace {
  private final Sources sources;
  private final Supplier<List<String>> files;
  private final Map<String, Mentioned> mentioned = new HashMap<>();

  /** The files that a file imports, and the other texts in it, which may name data files. */
  private record Mentioned(List<String> imports, List<String> data) {}

  /** {@code files} lists the studies that may import one another. */
  public StudyWorkspace(Sources sources, Supplier<List<String>> files) {
    this.sources = sources;
    this.files = files;
  }

  public Sources sources() {
    return sources;
  }

  /** The file and all that it reads, at any remove, whether or not they exist. */
  public Set<String> closure(String file) {
    Set<String> reached = new LinkedHashSet<>();
    Set<String> data = new LinkedHashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(file));
    while (!waiting.isEmpty() && reached.size() < Limits.FILES) {
      String next = waiting.remove();
      if (reached.add(next)) {
        Mentioned found = mentioned.computeIfAbsent(next, this::scan);
        waiting.addAll(found.imports);
        data.addAll(found.data);
      }
    }
    reached.addAll(data);
    return reached;
  }

  /** The other files that import this one at any remove, those that import the most first. */
  public List<String> importers(String file) {
    return files.get().stream()
        .filter(other -> !other.equals(file) && closure(other).contains(file))
        .sorted(
            Comparator.comparingInt((String other) -> -closure(other).size())
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  private Mentioned scan(String file) {
    Mentioned found = new Mentioned(new ArrayList<>(), new ArrayList<>());
    List<Token> tokens = Statements.visible(text(file));
    for (int i = 1; i < tokens.size(); i++) {
      String path = tokens.get(i).value();
      if (tokens.get(i).kind() == Token.Kind.STRING
          && !Catalogue.isLibraryFile(path)
          && !tokens.get(i - 1).is("title")) {
        (tokens.get(i - 1).is("import") ? found.imports : found.data)
            .add(sources.resolve(file, path));
      }
    }
    return found;
  }

  /** Empty if the file cannot be read; compiling it says why. */
  public String text(String file) {
    try {
      return Catalogue.isLibraryFile(file)
          ? StudyCompiler.catalogue().read(file)
          : sources.read(file);
    } catch (IOException unreadable) {
      return "";
    }
  }

  public Subject open(String file) {
    return open(file, () -> false);
  }

  /**
   * Compiles a file alone; or as part of a study that imports it, if it asks nothing by itself or
   * uses names that the importer declares.
   *
   * @throws java.util.concurrent.CancellationException soon after {@code cancelled} turns true
   */
  public Subject open(String file, BooleanSupplier cancelled) {
    Subject alone =
        new Subject(this, file, file, StudyCompiler.compile(file, sources, Map.of(), cancelled));
    if (alone.standsAlone() || !alone.document().diagnostics().isEmpty()) {
      return alone;
    }
    return importers(file).stream()
        .limit(1)
        .map(
            root ->
                new Subject(
                    this, file, root, StudyCompiler.compile(root, sources, Map.of(), cancelled)))
        .filter(within -> alone.isEmpty() || within.errors() < alone.errors())
        .findFirst()
        .orElse(alone);
  }
}
