package org.betaframe.study.run;

import java.util.Arrays;
import java.util.List;
import org.betaframe.mechanics.frame.FrameSolver;
import org.betaframe.mechanics.frame.Outcome;
import org.betaframe.mechanics.frame.Response;
import org.betaframe.study.expression.Tape;
import org.betaframe.study.structure.FrameModel;

/** A frame's responses and their gradients as functions of the random variables. One thread. */
final class FrameState {
  private final FrameSolver solver;
  private final int[] varying;
  private final Tape tape;
  private final double[] parameters;
  private final double[] byParameter;
  private final double[] weights;

  FrameState(FrameModel model, FrameSolver solver) {
    this.solver = solver;
    varying = model.varying().stream().toArray();
    tape = new Tape(Arrays.stream(varying).mapToObj(model.parameters()::get).toList());
    parameters = model.parametersAtMean();
    byParameter = new double[parameters.length];
    weights = new double[varying.length];
  }

  /** Solves the frame at a point, and says whether it has a solution there. */
  boolean solve(double[] point, boolean differentiate) {
    tape.forward(point, differentiate);
    for (int i = 0; i < varying.length; i++) {
      parameters[varying[i]] = tape.value(i);
    }
    return solver.solve(parameters) instanceof Outcome.Solved;
  }

  double value(Response response) {
    return solver.value(response);
  }

  /** Adds the derivative of Σ slope · response by each variable to {@code gradient}. */
  void addGradient(List<Response> responses, double[] slopes, double[] gradient) {
    solver.addGradient(responses, slopes, byParameter);
    for (int i = 0; i < varying.length; i++) {
      weights[i] = byParameter[varying[i]];
      byParameter[varying[i]] = 0;
    }
    tape.backward(weights, gradient);
  }
}
