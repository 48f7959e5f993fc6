package org.betaframe.study.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Rewrites the choices in a formula: its {@code min}, {@code max} and {@code if}. No value changes.
 */
public final class Branches {
  private Branches() {}

  /** The formula with choices at which a search does not split it into modes. */
  public static Expr unsplit(Expr formula) {
    return rewrite(
        formula,
        node -> {
          if (node.operation() instanceof Operation.Extremum extremum) {
            return byHalves(node.operands(), extremum.largest() ? Arithmetic.MAX : Arithmetic.MIN);
          }
          return node.operation() == Selection.IF
              ? Expr.of(Selection.UNSPLIT, node.operands())
              : node;
        });
  }

  /** The formula with branches that add nothing to the name of a mode. */
  public static Expr unnamed(Expr formula) {
    return rewrite(
        formula,
        node ->
            node.operation() instanceof Operation.Extremum extremum
                    && !extremum.labels().stream().allMatch(String::isEmpty)
                ? Expr.extremum(
                    extremum.largest(),
                    node.operands(),
                    Collections.nCopies(node.operands().size(), ""))
                : node);
  }

  private static Expr byHalves(List<Expr> items, Arithmetic pairwise) {
    int half = items.size() / 2;
    return half == 0
        ? items.get(0)
        : Expr.of(
            pairwise,
            byHalves(items.subList(0, half), pairwise),
            byHalves(items.subList(half, items.size()), pairwise));
  }

  private static Expr rewrite(Expr formula, UnaryOperator<Expr> change) {
    Expr rewritten = rewrite(formula, change, new IdentityHashMap<>());
    return rewritten.equals(formula) ? formula : rewritten.simplifying(formula.simplification());
  }

  private static Expr rewrite(
      Expr node, UnaryOperator<Expr> change, IdentityHashMap<Expr, Expr> done) {
    Expr known = node.operands().isEmpty() ? node : done.get(node);
    if (known == null) {
      List<Expr> operands = new ArrayList<>();
      for (Expr operand : node.operands()) {
        operands.add(rewrite(operand, change, done));
      }
      known =
          change.apply(
              operands.equals(node.operands()) ? node : Expr.of(node.operation(), operands));
      done.put(node, known);
    }
    return known;
  }
}
