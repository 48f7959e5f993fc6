package org.betaframe.engine.evaluate;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.LoadFactor;
import org.betaframe.mechanics.solver.linear.LinearAnalysis;
import org.betaframe.mechanics.solver.linear.ReducedAnalysis;
import org.betaframe.mechanics.solver.nonlinear.NonlinearAnalysis;
import org.betaframe.mechanics.solver.secondorder.QuickSecondOrder;
import org.betaframe.mechanics.solver.secondorder.SecondOrderAnalysis;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.structure.Solver;
import org.betaframe.study.variable.Variables;
import org.jspecify.annotations.Nullable;

/** The analyses of one frame that all threads share, each prepared on first use. */
final class FrameAnalyses {
  private final FrameModel model;
  private final Solver solver;
  private final double[] atMean;
  private final int[] varying;
  private @Nullable LinearAnalysis linear;
  private @Nullable SecondOrderAnalysis secondOrder;
  private @Nullable NonlinearAnalysis nonlinear;

  private @Nullable ReducedAnalysis reduced;
  private boolean trained;
  private @Nullable QuickSecondOrder quickSecondOrder;

  FrameAnalyses(FrameModel model) {
    this.model = model;
    solver = model.solver();
    atMean = model.parametersAtMean();
    varying = model.varying().stream().toArray();
  }

  double[] parametersAtMean() {
    return atMean.clone();
  }

  /** The slots that any variable reaches. Not to be written to. */
  int[] varying() {
    return varying;
  }

  /** The slots that some variables reach. */
  int[] reachedBy(BitSet variables) {
    return IntStream.of(varying)
        .filter(slot -> model.parameters().get(slot).feels(variables))
        .toArray();
  }

  /** A workspace in which only these slots move; null if that would be no quicker. */
  @Nullable FrameSolver newSolverOf(int[] moving) {
    return solver.isLinear() ? linear().newSolverOf(moving) : null;
  }

  /** A workspace of the case's own solver. */
  synchronized FrameSolver newSolver() {
    return solver.accept(
        new Solver.Visitor<FrameSolver>() {
          @Override
          public FrameSolver linear() {
            return FrameAnalyses.this.linear().newSolver();
          }

          @Override
          public FrameSolver secondOrder() {
            return FrameAnalyses.this.secondOrder().newSolver();
          }

          @Override
          public FrameSolver nonlinear() {
            return FrameAnalyses.this.nonlinear().newSolver();
          }
        });
  }

  /** A workspace for many points, in a reduced basis if there is one and it gains anything. */
  synchronized FrameSolver newQuickSolver(Variables variables) {
    if (isSecondOrder()) {
      return quickSecondOrder(variables).newSolver();
    }
    ReducedAnalysis quick = solver.isLinear() && !linear().superposes() ? reduced(variables) : null;
    return quick == null ? newSolver() : quick.newSolver();
  }

  /** The same for a factor on the loads. */
  LoadFactor newQuickFactor(Response.Overall factor, Variables variables) {
    return factor == Response.Overall.CRITICAL_FACTOR && isSecondOrder()
        ? quickSecondOrder(variables).newCriticalFactor()
        : newFactor(factor);
  }

  private boolean isSecondOrder() {
    return solver.collapseFactor() == Response.Overall.CRITICAL_FACTOR;
  }

  private synchronized QuickSecondOrder quickSecondOrder(Variables variables) {
    if (quickSecondOrder == null) {
      quickSecondOrder = secondOrder().quick(TrainingPoints.shells(model, variables));
    }
    return quickSecondOrder;
  }

  synchronized @Nullable ReducedAnalysis reduced(Variables variables) {
    if (!trained
        && solver.isLinear()
        && linear().newSolver().solve(model.parametersAtMean()) instanceof Outcome.Solved) {
      reduced = ReducedAnalysis.of(linear(), TrainingPoints.points(model, variables));
    }
    trained = true;
    return reduced;
  }

  private synchronized LinearAnalysis linear() {
    if (linear == null) {
      linear = LinearAnalysis.of(model.frame(), model.parametersAtMean(), model.varying());
    }
    return linear;
  }

  /** The factor that says how far the case's own solver is from collapse. */
  Response.Overall governingFactor() {
    return requireNonNull(solver.collapseFactor(), "a linear frame never collapses");
  }

  LoadFactor newFactor(Response.Overall factor) {
    if (factor == Response.Overall.TIE_RESERVE) {
      return linear().newTieReserve();
    }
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

      nonlinear =
          NonlinearAnalysis.of(
              model.frame(),
              model.intact(),
              solver.options(),
              model.parametersAtMean(),
              model.varying());
    }
    return nonlinear;
  }
}
