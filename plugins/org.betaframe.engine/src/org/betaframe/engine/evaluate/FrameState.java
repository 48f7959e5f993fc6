package org.betaframe.engine.evaluate;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.LoadFactor;
import org.betaframe.study.expression.Tape;
import org.betaframe.study.structure.FrameModel;
import org.jspecify.annotations.Nullable;

/**
 * A frame's responses and their gradients as functions of the random variables. Each analysis is
 * made when a response first needs it at a point. One thread.
 */
final class FrameState {
  private final FrameAnalyses analyses;
  private final Map<Response.Overall, LoadFactor> factors = new EnumMap<>(Response.Overall.class);
  private final Supplier<FrameSolver> solvers;
  private final Function<Response.Overall, LoadFactor> makers;
  private final int[] varying;
  private final Tape tape;
  private final double[] parameters;
  private final double[] byParameter;
  private final double[] weights;
  private @Nullable FrameSolver solver;
  private @Nullable Outcome outcome;

  /**
   * It starts with each variable at its mean. Only the slots in {@code varying} follow the point.
   */
  FrameState(
      FrameModel model,
      FrameAnalyses analyses,
      Supplier<FrameSolver> solvers,
      Function<Response.Overall, LoadFactor> makers,
      int[] varying) {
    this.makers = makers;
    this.solvers = solvers;
    this.analyses = analyses;
    this.varying = varying;
    tape = new Tape(Arrays.stream(varying).mapToObj(model.parameters()::get).toList());
    parameters = analyses.parametersAtMean();
    byParameter = new double[parameters.length];
    weights = new double[varying.length];
  }

  void moveTo(double[] point, boolean differentiate) {
    tape.forward(point, differentiate);
    for (int i = 0; i < varying.length; i++) {
      parameters[varying[i]] = tape.value(i);
    }
    outcome = null;
  }

  /** How the analysis that gives a response ends at the current point. */
  Outcome outcome(Response response) {
    if (response instanceof Response.Overall factor && factor != Response.Overall.STANDING) {
      return factor(factor).solve(parameters);
    }
    if (outcome == null) {
      if (solver == null) {
        solver = solvers.get();
      }
      outcome = solver.solve(parameters);
    }
    return outcome;
  }

  private LoadFactor factor(Response.Overall which) {
    return factors.computeIfAbsent(which, makers);
  }

  /** NaN if its analysis has no solution. */
  double value(Response response) {
    Outcome ended = outcome(response);
    if (response == Response.Overall.STANDING && ended instanceof Outcome.Collapse) {
      double reserve = reserve();
      return Double.isNaN(reserve) ? -1 : 1 - 1 / reserve;
    }
    if (!(ended instanceof Outcome.Solved)) {
      return Double.NaN;
    }
    if (response instanceof Response.Overall overall) {
      return overall == Response.Overall.STANDING ? 1 : factor(overall).value();
    }
    return requireNonNull(solver).value(response);
  }

  /** The share of its loads that a collapsed frame could carry; NaN if that is not known. */
  double reserve() {
    if (outcome instanceof Outcome.Collapse collapse && collapse.cause() == Outcome.Cause.SLACK) {
      return Double.NaN;
    }
    double share = value(analyses.governingFactor());
    return share > 0 && share < 1 ? share : Double.NaN;
  }

  /**
   * Adds the derivative of Σ slope · response by each variable to {@code gradient}. The slopes are
   * written to.
   */
  void addGradient(List<Response> responses, double[] slopes, double[] gradient) {
    boolean loaded = false;
    for (int i = 0; i < slopes.length; i++) {
      if (slopes[i] != 0 && responses.get(i) instanceof Response.Overall overall) {
        pullBack(overall, slopes[i]);
        slopes[i] = 0;
      }
      loaded |= slopes[i] != 0;
    }
    if (loaded && outcome instanceof Outcome.Solved) {
      requireNonNull(solver).addGradient(responses, slopes, byParameter);
    }
    for (int i = 0; i < varying.length; i++) {
      weights[i] = byParameter[varying[i]];
      byParameter[varying[i]] = 0;
    }
    tape.backward(weights, gradient);
  }

  private void pullBack(Response.Overall response, double slope) {
    if (response != Response.Overall.STANDING) {
      factor(response).addGradient(slope, byParameter);
    } else if (outcome instanceof Outcome.Collapse && !Double.isNaN(reserve())) {
      factor(analyses.governingFactor()).addGradient(slope / (reserve() * reserve()), byParameter);
    }
  }
}
