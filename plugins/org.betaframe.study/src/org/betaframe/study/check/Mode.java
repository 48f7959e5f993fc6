package org.betaframe.study.check;

import java.util.List;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.value.Quantity;

/**
 * One way to fail.
 *
 * @param name empty if it is the only way
 * @param margin failure is margin ≤ 0
 * @param details what to report at the design point, such as a column's N and M
 * @param assumptions what must hold at the design point for the margin to be right
 */
public record Mode(String name, Expr margin, List<Detail> details, List<Requirement> assumptions) {
  /** A named quantity to report. */
  public record Detail(String name, Quantity quantity) {}

  /** This mode narrowed to one branch of its margin. */
  public Mode branch(String label, Expr narrowed) {
    return new Mode(name.isEmpty() ? label : name + ", " + label, narrowed, details, assumptions);
  }
}
