package org.betaframe.study.builtin;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.run.FormMethod;
import org.betaframe.study.run.Method;

/** All built-in types and functions, in the order of the manual. */
public final class Catalogue {
  private static final List<Entry> ENTRIES =
      Stream.of(
              Families.entries(),
              Fits.entries(),
              Sections.entries(),
              Geometry.entries(),
              Supports.entries(),
              Loads.entries(),
              Solvers.entries(),
              Checks.entries(),
              SystemChecks.entries(),
              Methods.entries(),
              Selectors.entries(),
              Responses.entries(),
              Combinations.entries(),
              Designs.entries(),
              Queries.entries(),
              Searches.entries(),
              Lists.entries(),
              Mathematics.entries())
          .flatMap(List::stream)
          .toList();

  private static final Map<Kind, Map<String, Entry>> BY_KIND = new EnumMap<>(Kind.class);
  private static final Map<String, Entry> IN_EXPRESSIONS = new LinkedHashMap<>();

  static {
    for (Entry entry : ENTRIES) {
      BY_KIND.computeIfAbsent(entry.kind(), kind -> new LinkedHashMap<>()).put(entry.name(), entry);
      if (entry.kind().isExpression()) {
        IN_EXPRESSIONS.put(entry.name(), entry);
      }
    }
  }

  private Catalogue() {}

  /** The method of a study that names none. */
  public static Method defaultMethod() {
    return new FormMethod(FormMethod.Depth.NEAREST);
  }

  public static List<Entry> entries() {
    return ENTRIES;
  }

  public static List<Entry> entries(Kind kind) {
    return List.copyOf(BY_KIND.getOrDefault(kind, Map.of()).values());
  }

  public static Optional<Entry> find(Kind kind, String name) {
    return Optional.ofNullable(BY_KIND.getOrDefault(kind, Map.of()).get(name));
  }

  /** The selectors, responses and functions. */
  public static List<Entry> functions() {
    return List.copyOf(IN_EXPRESSIONS.values());
  }

  public static Optional<Entry> findFunction(String name) {
    return Optional.ofNullable(IN_EXPRESSIONS.get(name));
  }
}
