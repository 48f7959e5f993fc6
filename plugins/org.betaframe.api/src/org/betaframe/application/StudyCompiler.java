package org.betaframe.application;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.betaframe.engine.evaluate.PointValues;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.source.Sources;
import org.betaframe.library.BuiltIns;
import org.betaframe.study.catalogue.Catalogue;

/** Compiles text with the built-in library and the engine's solvers. */
public final class StudyCompiler {
  private StudyCompiler() {}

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
}
