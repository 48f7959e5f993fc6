package org.betaframe.study.check;

import java.util.List;
import java.util.stream.Stream;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.value.Quantity;

/**
 * One way to fail.
 *
 * @param name empty if it is the only way
 * @param margin failure is margin ≤ 0
 * @param details what to report at the design point, such as a column's N and M
 * @param assumptions what must hold at the design point for the margin to be right
 * @param conditions it fails only where each of these is at or below zero too
 * @param guides for a margin whose branches are hidden in a kernel, a smooth margin that fails near
 *     each branch
 */
public record Mode(
    String name,
    Expr margin,
    List<Detail> details,
    List<Requirement> assumptions,
    List<Expr> conditions,
    List<Expr> guides) {
  /** A named quantity to report. */
  public record Detail(String name, Quantity quantity) {}

  public Mode(String name, Expr margin, List<Detail> details, List<Requirement> assumptions) {
    this(name, margin, details, assumptions, List.of(), List.of());
  }

  public Mode guidedBy(List<Expr> branches) {
    return new Mode(name, margin, details, assumptions, conditions, branches);
  }

  /** The margin, then the conditions. */
  public List<Expr> formulas() {
    return Stream.concat(Stream.of(margin), conditions.stream()).toList();
  }

  /** This mode narrowed to one branch, which has these {@link #formulas}. */
  public Mode branch(String label, List<Expr> formulas) {
    return new Mode(
        name.isEmpty() || label.isEmpty() ? name + label : name + ", " + label,
        formulas.get(0),
        details,
        assumptions,
        List.copyOf(formulas.subList(1, formulas.size())),
        guides);
  }
}
