package org.betaframe.study.catalogue;

import java.io.IOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.betaframe.study.MethodSpec;

/**
 * The built-in types and functions that a compiler knows, and the files that a study can import by
 * name.
 */
public final class Catalogue {
  /** What the name of such a file starts with, as in {@code import "library:targets"}. */
  public static final String LIBRARY = "library:";

  private final List<Entry> entries;
  private final MethodSpec defaultMethod;
  private final Map<String, Supplier<String>> files;
  private final Map<Kind, Map<String, Entry>> byKind = new EnumMap<>(Kind.class);
  private final Map<String, Entry> inExpressions = new LinkedHashMap<>();

  /** The entries are in the order of the manual, and each file comes with the way to read it. */
  public Catalogue(
      List<Entry> entries, MethodSpec defaultMethod, Map<String, Supplier<String>> files) {
    this.entries = List.copyOf(entries);
    this.defaultMethod = defaultMethod;
    this.files = new LinkedHashMap<>(files);
    for (Entry entry : entries) {
      byKind.computeIfAbsent(entry.kind(), kind -> new LinkedHashMap<>()).put(entry.name(), entry);
      if (entry.kind().isExpression() && inExpressions.put(entry.name(), entry) != null) {
        throw new IllegalArgumentException("two built-ins are named " + entry.name());
      }
    }
  }

  /** The method of a study that names none. */
  public MethodSpec defaultMethod() {
    return defaultMethod;
  }

  public List<Entry> entries() {
    return entries;
  }

  public List<Entry> entries(Kind kind) {
    return List.copyOf(byKind.getOrDefault(kind, Map.of()).values());
  }

  public Optional<Entry> find(Kind kind, String name) {
    return Optional.ofNullable(byKind.getOrDefault(kind, Map.of()).get(name));
  }

  /** The selectors, responses and functions. */
  public List<Entry> functions() {
    return List.copyOf(inExpressions.values());
  }

  public Optional<Entry> findFunction(String name) {
    return Optional.ofNullable(inExpressions.get(name));
  }

  public static boolean isLibraryFile(String file) {
    return file.startsWith(LIBRARY);
  }

  public List<String> files() {
    return List.copyOf(files.keySet());
  }

  public String read(String file) throws IOException {
    Supplier<String> text = files.get(file);
    if (text == null) {
      throw new IOException("the library has " + String.join(", ", files.keySet()));
    }
    return text.get();
  }
}
