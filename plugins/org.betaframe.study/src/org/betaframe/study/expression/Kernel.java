package org.betaframe.study.expression;

import org.jspecify.annotations.Nullable;

/** A pure function of several numbers that knows its own derivatives, such as a resistance. */
public non-sealed interface Kernel extends Operation {
  /**
   * The value at {@code arguments}, which are not written to.
   *
   * @param partials if given, overwritten with the derivative by each argument
   */
  double evaluate(double[] arguments, double @Nullable [] partials);
}
