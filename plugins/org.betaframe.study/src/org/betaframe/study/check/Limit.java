package org.betaframe.study.check;

import java.util.List;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.value.Value;

/** A limit state. Failure is margin ≤ 0, which happens where any of the modes fails. */
public record Limit(Expr margin, List<Mode> modes) implements Value {
  /** A limit whose modes, if it has several, are still hidden in its formula. */
  public static Limit of(Expr margin) {
    return new Limit(margin, List.of(new Mode("", margin, List.of(), List.of())));
  }

  public static Limit leastOf(List<Mode> modes) {
    return new Limit(
        Expr.extremum(
            false,
            modes.stream().map(Mode::margin).toList(),
            modes.stream().map(Mode::name).toList()),
        modes);
  }

  @Override
  public String describe() {
    return "a limit state";
  }
}
