package org.betaframe.lang.compile;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.study.Case;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.UndefinedException;
import org.betaframe.study.result.Finding;
import org.betaframe.study.run.Evaluator;
import org.betaframe.study.run.PreparedCase;
import org.betaframe.study.structure.FrameModel;
import org.jspecify.annotations.Nullable;

/** The frame of a scope at one point, solved while the study is compiled. */
final class Snapshot {
  private final Scope scope;
  private @Nullable PreparedCase prepared;
  private @Nullable Evaluator evaluator;

  Snapshot(Scope scope) {
    this.scope = scope;
  }

  double valueOf(Expr formula) {
    FrameModel model = scope.assembly().model();
    // A formula that asks about a new section of a member gives the model another parameter.
    if (prepared == null
        || evaluator == null
        || prepared.situation().model().parameters().size() != model.parameters().size()) {
      scope
          .session()
          .spend(
              20L * model.structure().members().size(),
              scope.session().program.top.statements().get(0));
      prepared =
          new PreparedCase(
              new Case(
                  scope.scenario(),
                  List.of(),
                  scope.variables.pinned(model.parameters()),
                  model,
                  List.of(),
                  List.of(),
                  List.of()));
      evaluator = prepared.newEvaluator();
    }
    Finding.NoAnswer obstacle = prepared.obstacle(formula);
    if (obstacle != null) {
      throw new UndefinedException(
          obstacle.status(), "in " + scope.scenario().name() + ", " + obstacle.reason());
    }
    List<Expr> all = new ArrayList<>(model.parameters());
    all.add(formula);
    return evaluator.value(formula, scope.variables.point(all));
  }
}
