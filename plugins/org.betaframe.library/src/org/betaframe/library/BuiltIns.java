package org.betaframe.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.betaframe.engine.method.FormMethod;
import org.betaframe.study.catalogue.Catalogue;

/** Everything that comes with Betaframe. */
public final class BuiltIns {
  public static final Catalogue CATALOGUE =
      new Catalogue(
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
                  CodeCombinations.entries(),
                  Designs.entries(),
                  Queries.entries(),
                  Searches.entries(),
                  Lists.entries(),
                  Mathematics.entries())
              .flatMap(List::stream)
              .toList(),
          new FormMethod(FormMethod.Depth.NEAREST),
          files("targets", "statistics"));

  private BuiltIns() {}

  private static Map<String, Supplier<String>> files(String... names) {
    Map<String, Supplier<String>> files = new LinkedHashMap<>();
    for (String name : names) {
      files.put(Catalogue.LIBRARY + name, () -> read(name));
    }
    return files;
  }

  private static String read(String name) {
    try (InputStream in =
        requireNonNull(BuiltIns.class.getResourceAsStream(name + ".frame"), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
