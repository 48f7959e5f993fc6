package org.betaframe.lang.expand;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.study.CaseModel;
import org.betaframe.study.catalogue.StaticSolver;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.structure.FrameModel;
import org.jspecify.annotations.Nullable;

/** The frame of a scope at one point, solved while the study is compiled. */
final class Snapshot {
  private final CaseScope scope;
  private StaticSolver.@Nullable Solution solution;
  private int parameters;

  Snapshot(CaseScope scope) {
    this.scope = scope;
  }

  double valueOf(Expr formula) {
    FrameModel model = scope.framing.responses().model();
    // A formula that asks about a new section of a member gives the model another parameter.
    if (solution == null || parameters != model.parameters().size()) {
      scope.budget().spend(20L * model.members().size(), scope.program().top.statements().get(0));
      parameters = model.parameters().size();
      solution =
          scope
              .program()
              .solver
              .of(new CaseModel(scope.variables.pinned(model.parameters()), List.of(), model));
    }
    List<Expr> all = new ArrayList<>(model.parameters());
    all.add(formula);
    double[] point = scope.variables.point(all);
    try {
      return solution.at(formula, point);
    } catch (UndefinedException none) {
      throw new UndefinedException(
          none.finding().status(),
          "in " + scope.scenario().name() + ", " + none.finding().reason());
    }
  }
}
