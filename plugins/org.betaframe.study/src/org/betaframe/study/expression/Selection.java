package org.betaframe.study.expression;

import org.jspecify.annotations.Nullable;

/** The second argument where the first is true, and else the third, whatever the other one is. */
public enum Selection implements Kernel {
  IF,
  /** The same choice, at which a search does not split a limit into modes. */
  UNSPLIT;

  @Override
  public double evaluate(double[] arguments, double @Nullable [] partials) {
    int chosen = Double.isNaN(arguments[0]) ? 0 : arguments[0] != 0 ? 1 : 2;
    if (partials != null) {
      partials[0] = 0;
      partials[1] = chosen == 1 ? 1 : 0;
      partials[2] = chosen == 2 ? 1 : 0;
    }
    return arguments[chosen];
  }
}
