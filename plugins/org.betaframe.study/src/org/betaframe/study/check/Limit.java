package org.betaframe.study.check;

import java.util.List;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A limit state. Failure is margin ≤ 0, which happens where any of the modes fails.
 *
 * @param system its parts, if it is made of other checks
 */
public record Limit(Expr margin, List<Mode> modes, @Nullable Composition system) implements Value {
  public Limit(Expr margin, List<Mode> modes) {
    this(margin, modes, null);
  }

  public static Limit of(Composition system) {
    Expr margin = system.margin(part -> part.limit().margin());
    return new Limit(margin, of(margin).modes, system);
  }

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
