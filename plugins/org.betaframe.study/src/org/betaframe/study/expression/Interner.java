package org.betaframe.study.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Gives one object for all formulas that are written alike. For one thread and one case. */
public final class Interner {
  private record Shape(Operation operation, List<Expr> operands) {}

  private final Map<Shape, Expr> byShape = new HashMap<>();
  private final IdentityHashMap<Expr, Expr> seen = new IdentityHashMap<>();

  public Expr intern(Expr formula) {
    Expr known = seen.get(formula);
    if (known == null) {
      List<Expr> operands = new ArrayList<>();
      for (Expr operand : formula.operands()) {
        operands.add(intern(operand));
      }
      known =
          byShape.computeIfAbsent(
              new Shape(formula.operation(), operands),
              shape ->
                  operands.equals(formula.operands())
                      ? formula
                      : Expr.of(shape.operation, operands));
      seen.put(formula, known);
    }
    return known;
  }

  /** A copy of a formula with each of its leaves replaced, and folded where they turn constant. */
  public static Expr replaceLeaves(Expr formula, UnaryOperator<Expr> replacement) {
    Interner interner = new Interner();
    for (Expr node : new Tape(List.of(formula)).nodes()) {
      if (node.operands().isEmpty()) {
        interner.seen.put(node, replacement.apply(node));
      }
    }
    return interner.intern(formula);
  }

  /** A copy of {@code formula} with {@code replacement} wherever {@code part} itself stood. */
  public static Expr substitute(Expr formula, Expr part, Expr replacement) {
    Interner interner = new Interner();
    interner.seen.put(part, interner.intern(replacement));
    return interner.intern(formula);
  }
}
