package org.betaframe.lang.expand;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.betaframe.lang.evaluate.Budget;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.Expression;
import org.betaframe.lang.frame.Mention;
import org.betaframe.lang.names.Faults;
import org.betaframe.lang.names.NameIndex;
import org.betaframe.lang.names.Program;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.unit.ShownUnits;

/**
 * The compiled cases of one study. A case may read another's values, and all share one limit on
 * steps. Whoever evaluates after the compiling is over holds its lock.
 */
final class Session {
  /** An expression that a search evaluates in variants of a scope. */
  record Quotation(CaseScope scope, Function<CaseScope, Expr> expression) {}

  final Program program;
  final Faults faults;
  final NameIndex index;

  /** The names after a target's {@code for} that have met their check in some case. */
  final Set<Mention> reachedTargets = new HashSet<>();

  /** The expressions of --set, by the declaration that each replaces. */
  final Map<Declaration, Expression> settings;

  /** Whether compiling is over, so that what is still evaluated serves a running analysis. */
  volatile boolean running;

  final Budget budget;
  final ShownUnits units;
  private final Map<Variation, CaseSet> variants = new HashMap<>();

  private final List<CaseSet> keyed = new ArrayList<>();
  private final Map<CaseSet, Integer> keys = new HashMap<>();
  private final List<Quotation> quotations = new ArrayList<>();

  Session(
      Program program,
      Faults faults,
      Map<Declaration, Expression> settings,
      NameIndex index,
      ShownUnits units,
      BooleanSupplier cancelled) {
    this.units = units;
    this.program = program;
    this.faults = faults;
    this.settings = settings;
    this.index = index;
    budget = new Budget(() -> !running && cancelled.getAsBoolean());
  }

  /** A session for one trial of a search, which may run on another thread. */
  Session trial() {
    return trial(NameIndex.CLOSED);
  }

  Session trial(NameIndex names) {
    Session trial = new Session(program, new Faults(), settings, names, units, () -> false);
    trial.finishCompiling();
    return trial;
  }

  void finishCompiling() {
    running = true;
    index.close();
  }

  CaseSet variant(Variation variation) {
    return variants.computeIfAbsent(variation, unused -> new CaseSet(this, variation));
  }

  /**
   * The number by which questions name a set of cases. Only those that have one outlive the
   * compiling.
   */
  synchronized int key(CaseSet caseSet) {
    if (keys.putIfAbsent(caseSet, keyed.size()) == null) {
      keyed.add(caseSet);
    }
    return requireNonNull(keys.get(caseSet));
  }

  synchronized CaseSet keyed(int key) {
    return keyed.get(key);
  }

  synchronized int quote(Quotation quotation) {
    quotations.add(quotation);
    return quotations.size() - 1;
  }

  synchronized Quotation quotation(int number) {
    return quotations.get(number);
  }
}
