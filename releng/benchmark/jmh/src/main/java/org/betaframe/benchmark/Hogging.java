package org.betaframe.benchmark;

import java.util.List;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.SectionLocation;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.reliability.LimitState;

/** The margin against hogging at the right end of the tower's first beam. */
record Hogging(FrameSolver solver) implements LimitState {
  static final List<Response> MOMENT =
      List.of(
          new Response.SectionForce(
              Tower.FIRST_BEAM, new SectionLocation.At(Tower.ONE), Force.MOMENT));
  static final int RESISTANCE = 5;

  @Override
  public double value(double[] x) {
    if (!(solver.solve(Tower.parameters(x)) instanceof Outcome.Solved)) {
      throw new IllegalStateException("the tower has no solution");
    }
    return x[RESISTANCE] + solver.value(MOMENT.get(0));
  }

  @Override
  public double valueAndGradient(double[] x, double[] gradient) {
    double margin = value(x);
    double[] bySlot = new double[Tower.SLOTS];
    solver.addGradient(MOMENT, new double[] {1}, bySlot);
    Tower.chain(bySlot, gradient);
    gradient[RESISTANCE] = 1;
    return margin;
  }
}
