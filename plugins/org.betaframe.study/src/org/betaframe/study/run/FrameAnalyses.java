package org.betaframe.study.run;

import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.LoadFactor;
import org.betaframe.mechanics.solver.linear.LinearAnalysis;
import org.betaframe.mechanics.solver.linear.ReducedAnalysis;
import org.betaframe.mechanics.solver.nonlinear.NonlinearAnalysis;
import org.betaframe.mechanics.solver.nonlinear.SecondOrderAnalysis;
import org.betaframe.study.Variables;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.structure.Solver;
import org.jspecify.annotations.Nullable;

/** The analyses of one frame that all threads share, each prepared on first use. */
final class FrameAnalyses {
  private final FrameModel model;
  private final Solver solver;
  private @Nullable LinearAnalysis linear;
  private @Nullable SecondOrderAnalysis secondOrder;
  private @Nullable NonlinearAnalysis nonlinear;

  private @Nullable ReducedAnalysis reduced;
  private boolean rehearsed;

  FrameAnalyses(FrameModel model) {
    this.model = model;
    solver = model.structure().solver();
  }

  /** A workspace of the case's own solver. */
  synchronized FrameSolver newSolver() {
    if (solver instanceof Solver.SecondOrder) {
      return secondOrder().newSolver();
    }
    if (solver instanceof Solver.Nonlinear) {
      return nonlinear().newSolver();
    }
    return linear().newSolver();
  }

  /** A workspace for many points, in a reduced basis if there is one and it gains anything. */
  synchronized FrameSolver newQuickSolver(Variables variables) {
    ReducedAnalysis quick =
        solver instanceof Solver.Linear && !linear().superposes() ? reduced(variables) : null;
    return quick == null ? newSolver() : quick.newSolver();
  }

  synchronized @Nullable ReducedAnalysis reduced(Variables variables) {
    if (!rehearsed
        && solver instanceof Solver.Linear
        && linear().newSolver().solve(model.parametersAtMean()) instanceof Outcome.Solved) {
      reduced = ReducedAnalysis.of(linear(), Rehearsal.points(model, variables));
    }
    rehearsed = true;
    return reduced;
  }

  private LinearAnalysis linear() {
    if (linear == null) {
      linear = LinearAnalysis.of(model.frame(), model.parametersAtMean(), model.varying());
    }
    return linear;
  }

  /** The factor that says how far the case's own solver is from collapse. */
  Response.Overall governingFactor() {
    return solver instanceof Solver.Nonlinear
        ? Response.Overall.COLLAPSE_FACTOR
        : Response.Overall.CRITICAL_FACTOR;
  }

  LoadFactor newFactor(Response.Overall factor) {
    return factor == Response.Overall.CRITICAL_FACTOR
        ? secondOrder().newCriticalFactor()
        : nonlinear().newPushdown();
  }

  private synchronized SecondOrderAnalysis secondOrder() {
    if (secondOrder == null) {
      secondOrder =
          SecondOrderAnalysis.of(model.frame(), model.parametersAtMean(), model.varying());
    }
    return secondOrder;
  }

  synchronized NonlinearAnalysis nonlinear() {
    if (nonlinear == null) {
      int elements =
          solver instanceof Solver.Nonlinear chosen
              ? chosen.elements()
              : NonlinearAnalysis.ELEMENTS;
      nonlinear =
          NonlinearAnalysis.of(model.frame(), elements, model.parametersAtMean(), model.varying());
    }
    return nonlinear;
  }
}
