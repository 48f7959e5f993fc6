package org.betaframe.engine.evaluate;

import org.betaframe.study.CaseModel;
import org.betaframe.study.catalogue.StaticSolver;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.UndefinedException;

/** The engine as a compiler sees it. */
public enum PointValues implements StaticSolver {
  SOLVER;

  @Override
  public Solution of(CaseModel model) {
    PreparedCase prepared = new PreparedCase(model);
    Evaluator evaluator = prepared.newEvaluator();
    return (formula, point) -> {
      Finding.NoAnswer obstacle = prepared.obstacle(formula);
      if (obstacle != null) {
        throw new UndefinedException(obstacle.status(), obstacle.reason());
      }
      return evaluator.value(formula, point);
    };
  }
}
