package org.betaframe.study.catalogue;

import org.betaframe.study.CaseModel;
import org.betaframe.study.expression.Expr;

/** All that the compiler may ask of the engine: the value of a formula at one point of a frame. */
@FunctionalInterface
public interface StaticSolver {
  /** The values of formulas in one model, whose frame is solved only when the point changes. */
  @FunctionalInterface
  interface Solution {
    /**
     * The value at a point that holds all variables.
     *
     * @throws UndefinedException if the frame has no solution with the model's variables at their
     *     means
     */
    double at(Expr formula, double[] point);
  }

  Solution of(CaseModel model);
}
