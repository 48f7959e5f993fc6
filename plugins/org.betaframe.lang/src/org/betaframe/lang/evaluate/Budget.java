package org.betaframe.lang.evaluate;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Limits;
import org.betaframe.study.input.Location;
import org.eclipse.emf.ecore.EObject;

/** The limits on steps, depth and memory that all cases of a study share. */
public final class Budget {
  /** Names, calls and operations that wait for one another. */
  private static final int DEEPEST = 2 * Limits.DEPTH;

  /** A limit that holds for the whole study is reached, so nothing more is worth evaluating. */
  public static final class Exhausted extends RuntimeException {
    private final Diagnostic diagnostic;

    public Exhausted(Location location, String message) {
      super(message, null, false, false);
      diagnostic = Diagnostic.error(location, message);
    }

    public Diagnostic diagnostic() {
      return diagnostic;
    }
  }

  private final BooleanSupplier cancelled;
  private long steps;
  private long nextLookAtMemory;
  private int depth;

  public Budget(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  void enter(EObject element, int work) {
    if (depth >= DEEPEST) {
      throw new Exhausted(
          Syntax.at(element),
          "this is more than "
              + DEEPEST
              + " names and calls deep; look for a function that calls itself");
    }
    spend(work, element);
    depth++;
  }

  /** Refuses at a place in the text what would otherwise end in a long struggle for memory. */
  private static void checkMemory(EObject element) {
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() - runtime.freeMemory() > 0.8 * runtime.maxMemory()) {
      runtime.gc();
      if (runtime.totalMemory() - runtime.freeMemory() > 0.65 * runtime.maxMemory()) {
        throw new Exhausted(
            Syntax.at(element),
            "the study does not fit in "
                + (runtime.maxMemory() >> 20)
                + " MB of memory; use fewer cases, or allow more, as with JAVA_OPTS=-Xmx4g");
      }
    }
  }

  void leave() {
    depth--;
  }

  public void spend(long work, EObject element) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    steps += work;
    if (steps >= nextLookAtMemory) {
      nextLookAtMemory = steps + 20_000;
      checkMemory(element);
    }
    if (steps > Limits.STEPS) {
      throw new Exhausted(
          Syntax.at(element),
          "the study is too large: all its cases together take more than "
              + Limits.STEPS
              + " steps to set up; use fewer scenarios or sweep points");
    }
  }
}
