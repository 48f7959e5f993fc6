package org.betaframe.study.expression;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a formula leaves out.
 *
 * @param fuller the same formula with the neglected effects
 * @param assumptions what must hold at a point for the simple formula to be right there
 * @param frozen the names of the random variables that it holds at their means
 */
public record Simplification(Expr fuller, List<Requirement> assumptions, List<String> frozen) {
  /** That of an operation on some operands; null if none of them simplifies anything. */
  static @Nullable Simplification of(Operation operation, List<Expr> operands) {
    boolean any = false;
    for (Expr operand : operands) {
      any |= operand.simplification() != null;
    }
    if (!any) {
      return null;
    }
    List<Simplification> all = operands.stream().map(Simplification::of).toList();
    return new Simplification(
        Expr.of(operation, all.stream().map(Simplification::fuller).toList()),
        all.stream().flatMap(each -> each.assumptions.stream()).distinct().toList(),
        all.stream().flatMap(each -> each.frozen.stream()).distinct().toList());
  }

  /** That of a formula; an empty one if it leaves nothing out. */
  public static Simplification of(Expr formula) {
    Simplification own = formula.simplification();
    return own == null ? new Simplification(formula, List.of(), List.of()) : own;
  }

  /**
   * A formula's value at one point as a constant that still knows what the formula left out.
   *
   * @param frozen the variables that are lost with that, if the user may not have meant it
   */
  public static Expr fixed(Expr formula, ToDoubleFunction<Expr> valueOf, List<String> frozen) {
    Expr value = Expr.constant(valueOf.applyAsDouble(formula));
    Simplification own = of(formula);
    if (formula.simplification() == null && frozen.isEmpty()) {
      return value;
    }
    return value.simplifying(
        new Simplification(
            own.assumptions.isEmpty() ? value : Expr.constant(valueOf.applyAsDouble(own.fuller)),
            own.assumptions.stream()
                .map(
                    each ->
                        new Requirement(
                            Expr.constant(valueOf.applyAsDouble(each.margin())), each.breach()))
                .toList(),
            Stream.concat(own.frozen.stream(), frozen.stream()).distinct().toList()));
  }
}
