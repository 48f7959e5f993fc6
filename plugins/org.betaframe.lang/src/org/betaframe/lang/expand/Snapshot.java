package org.betaframe.lang.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.study.CaseModel;
import org.betaframe.study.catalogue.StaticSolver;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Interner;
import org.betaframe.study.expression.Operation;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.structure.FrameModel;
import org.jspecify.annotations.Nullable;

/** The frame of a scope at one point, solved while the study is compiled. */
final class Snapshot {
  private final CaseScope scope;
  private StaticSolver.@Nullable Solution solution;
  private int parameters;
  private final boolean nominal;

  /**
   * Responses that were asked for alone. A buckling factor is slow, and each member asks for it.
   */
  private final Map<Operation, Double> readings = new HashMap<>();

  /** With {@code nominal}, variables are at their nominal values and the frame is linear. */
  Snapshot(CaseScope scope, boolean nominal) {
    this.scope = scope;
    this.nominal = nominal;
  }

  double valueOf(Expr formula) {
    if (!formula.readsFrame()) {
      return Interner.replaceLeaves(
              formula,
              leaf ->
                  leaf.operation() instanceof Operation.Variable variable
                      ? Expr.constant(scope.variables.valueOf(variable.index(), nominal))
                      : leaf)
          .atMean();
    }
    return formula.operands().isEmpty()
        ? readings.computeIfAbsent(formula.operation(), unused -> solve(formula))
        : solve(formula);
  }

  private double solve(Expr formula) {
    FrameModel own = scope.framing.responses().model();
    FrameModel model = nominal ? own.linear() : own;
    // A formula that asks about a new section of a member gives the model another parameter.
    if (solution == null || parameters != model.parameters().size()) {
      scope.budget().spend(20L * model.members().size(), scope.program().top.statements().get(0));
      parameters = model.parameters().size();
      solution =
          scope
              .program()
              .solver
              .of(
                  new CaseModel(
                      scope.variables.pinned(model.parameters(), nominal), List.of(), model));
    }
    List<Expr> all = new ArrayList<>(model.parameters());
    all.add(formula);
    double[] point = scope.variables.point(all, nominal);
    try {
      return solution.at(formula, point);
    } catch (UndefinedException none) {
      throw new UndefinedException(
          none.finding().status(),
          "in " + scope.scenario().name() + ", " + none.finding().reason());
    }
  }
}
