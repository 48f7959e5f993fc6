package org.betaframe.application;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.betaframe.engine.evaluate.PointValues;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.source.Definitions;
import org.betaframe.lang.source.Document;
import org.betaframe.lang.source.Sources;
import org.betaframe.library.BuiltIns;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.catalogue.Definition;

/** Compiles text with the built-in library and the engine's solvers. */
public final class StudyCompiler {
  private StudyCompiler() {}

  /** Loads the parser, so that another thread can load the catalogue meanwhile. */
  public static void startParser() {
    Document.parse("", "let x = 1 m");
  }

  public static Catalogue catalogue() {
    return BuiltIns.CATALOGUE;
  }

  /**
   * {@code overrides} gives an expression for the name of a let or sweep, as {@code --set} does.
   */
  public static Compilation compile(String file, Sources sources, Map<String, String> overrides) {
    return compile(file, sources, overrides, () -> false);
  }

  /** Throws {@link CancellationException} soon after {@code cancelled} turns true. */
  public static Compilation compile(
      String file, Sources sources, Map<String, String> overrides, BooleanSupplier cancelled) {
    return Compilation.of(catalogue(), PointValues.SOLVER, file, sources, overrides, cancelled);
  }

  /** What each file of the library declares, by the name that it is imported by. */
  public static Map<String, List<Definition>> library() {
    Map<String, List<Definition>> files = new LinkedHashMap<>();
    catalogue().files().forEach(file -> files.put(file, Definitions.inLibrary(catalogue(), file)));
    return files;
  }
}
