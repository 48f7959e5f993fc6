package org.betaframe.study.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pure function of several numbers that knows its own derivatives, such as a resistance. */
public non-sealed interface Kernel extends Operation {
  /**
   * The value at {@code arguments}, which are not written to.
   *
   * @param partials if given, overwritten with the derivative by each argument
   */
  double evaluate(double[] arguments, double @Nullable [] partials);

  /**
   * How a report explains a value.
   *
   * @param arguments the symbol of each, in order; empty for one that plays no part
   * @param formula in those symbols, as the language would write it; empty if there is no closed
   *     form
   */
  record Account(String symbol, String meaning, List<String> arguments, String formula) {}

  /** Null if it has nothing to say of its value at these arguments. */
  default @Nullable Account account(double[] arguments) {
    return null;
  }
}
