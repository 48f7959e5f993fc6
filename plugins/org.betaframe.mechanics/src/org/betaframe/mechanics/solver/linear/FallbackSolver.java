package org.betaframe.mechanics.solver.linear;

import java.util.List;
import java.util.function.Supplier;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.solver.FrameSolver;
import org.jspecify.annotations.Nullable;

/** A quick solver, and at each point that it does not solve, one that is sure. */
public final class FallbackSolver implements FrameSolver {
  private final FrameSolver quick;
  private final Supplier<FrameSolver> maker;
  private @Nullable FrameSolver sure;
  private FrameSolver last;

  public FallbackSolver(FrameSolver quick, Supplier<FrameSolver> sure) {
    this.quick = quick;
    maker = sure;
    last = quick;
  }

  @Override
  public Outcome solve(double[] parameters) {
    last = quick;
    Outcome outcome = quick.solve(parameters);
    if (outcome instanceof Outcome.Solved || outcome instanceof Outcome.Collapse) {
      return outcome;
    }
    if (sure == null) {
      sure = maker.get();
    }
    last = sure;
    return sure.solve(parameters);
  }

  @Override
  public double value(Response response) {
    return last.value(response);
  }

  @Override
  public void addGradient(List<Response> responses, double[] weights, double[] gradient) {
    last.addGradient(responses, weights, gradient);
  }

  @Override
  public void deflection(int member, double fraction, double[] xy) {
    last.deflection(member, fraction, xy);
  }
}
