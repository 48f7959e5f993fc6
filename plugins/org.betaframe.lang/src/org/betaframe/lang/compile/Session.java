package org.betaframe.lang.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.Expression;
import org.betaframe.lang.frame.Mention;
import org.betaframe.study.catalogue.Context;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Limits;
import org.betaframe.study.input.Location;
import org.eclipse.emf.ecore.EObject;

/** The worlds that may look into each other, and the budget they share. It is their lock too. */
final class Session {
  /** Names, calls and operations that wait for one another. */
  private static final int DEEPEST = 2 * Limits.DEPTH;

  /** A limit that holds for the whole study is reached, so nothing more is worth evaluating. */
  static final class Exhausted extends RuntimeException {
    private final Diagnostic diagnostic;

    Exhausted(Location location, String message) {
      super(message, null, false, false);
      diagnostic = Diagnostic.error(location, message);
    }

    Diagnostic diagnostic() {
      return diagnostic;
    }
  }

  /** An expression that a search evaluates in variants of a scope. */
  record Quotation(Scope scope, Function<Context, Expr> expression) {}

  final Program program;
  final Faults faults;
  final NameIndex index;

  /** The names after a target's {@code for} that have met their check in some case. */
  final Set<Mention> reachedTargets = new HashSet<>();

  /** The expressions of --set, by the declaration that each replaces. */
  final Map<Declaration, Expression> settings;

  /** Whether compiling is over, so that what is still evaluated serves a running analysis. */
  volatile boolean running;

  private final BooleanSupplier cancelled;
  private final Map<Variation, World> variants = new HashMap<>();

  private final List<World> keyed = new ArrayList<>();
  private final Map<World, Integer> keys = new HashMap<>();
  private final List<Quotation> quotations = new ArrayList<>();
  private long steps;
  private long nextLookAtMemory;
  private int depth;

  Session(
      Program program,
      Faults faults,
      Map<Declaration, Expression> settings,
      NameIndex index,
      BooleanSupplier cancelled) {
    this.program = program;
    this.faults = faults;
    this.settings = settings;
    this.index = index;
    this.cancelled = cancelled;
  }

  /** A session for one trial of a search, which may run on another thread. */
  Session trial() {
    Session trial = new Session(program, new Faults(), settings, NameIndex.CLOSED, () -> false);
    trial.finishCompiling();
    return trial;
  }

  void finishCompiling() {
    running = true;
    index.close();
  }

  World variant(Variation variation) {
    return variants.computeIfAbsent(variation, unused -> new World(this, variation));
  }

  /** The number by which questions name a world. Only those that have one outlive the compiling. */
  synchronized int key(World world) {
    if (keys.putIfAbsent(world, keyed.size()) == null) {
      keyed.add(world);
    }
    return requireNonNull(keys.get(world));
  }

  synchronized World keyed(int key) {
    return keyed.get(key);
  }

  synchronized int quote(Quotation quotation) {
    quotations.add(quotation);
    return quotations.size() - 1;
  }

  synchronized Quotation quotation(int number) {
    return quotations.get(number);
  }

  void enter(EObject element) {
    if (depth >= DEEPEST) {
      throw new Exhausted(
          Syntax.at(element),
          "this is more than "
              + DEEPEST
              + " names and calls deep; look for a function that calls itself");
    }
    spend(1, element);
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

  void spend(long work, EObject element) {
    if (!running && cancelled.getAsBoolean()) {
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
