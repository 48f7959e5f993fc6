package org.betaframe.engine.method;

import java.util.List;
import java.util.stream.Stream;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;

/** Turns a condition, which has no slope, into margins that a search can follow. */
final class Conditions {
  private static final List<List<Expr>> ALWAYS = List.of(List.of());

  /** Past this many, a condition's alternatives are not worth telling apart. */
  private static final int MOST = 64;

  private Conditions() {}

  /**
   * The ways in which a condition holds, or else fails to. In each, all the margins are at or below
   * zero. Two random numbers are taken never to be equal.
   */
  static List<List<Expr>> alternatives(Expr condition, boolean holds) {
    List<Expr> operands = condition.operands();
    if (!(condition.operation() instanceof Arithmetic operation)) {
      return !condition.isConstant() || (condition.atMean() != 0) == holds ? ALWAYS : List.of();
    }
    return switch (operation) {
      case LESS, LESS_OR_EQUAL ->
          List.of(List.of(operands.get(holds ? 0 : 1).minus(operands.get(holds ? 1 : 0))));
      case EQUAL -> holds ? List.of() : ALWAYS;
      case NOT -> alternatives(operands.get(0), !holds);
      case AND, OR ->
          joined(
              (operation == Arithmetic.AND) == holds,
              alternatives(operands.get(0), holds),
              alternatives(operands.get(1), holds));
      default -> ALWAYS;
    };
  }

  private static List<List<Expr>> joined(
      boolean both, List<List<Expr>> first, List<List<Expr>> second) {
    if (!both) {
      return Stream.concat(first.stream(), second.stream()).toList();
    }
    return first.size() * second.size() > MOST
        ? first
        : first.stream()
            .flatMap(a -> second.stream().map(b -> Stream.concat(a.stream(), b.stream()).toList()))
            .toList();
  }
}
