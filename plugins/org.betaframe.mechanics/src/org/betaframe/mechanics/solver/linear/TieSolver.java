package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import java.util.List;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.Slackening;
import org.jspecify.annotations.Nullable;

/**
 * Solves a frame with ties in first-order theory. The stiffness is always that with all ties, so
 * one factorisation or one set of unit cases serves whichever are slack; see {@link Slackening}.
 */
final class TieSolver implements FrameSolver {
  private final TiesAsBars bars;
  private final Slackening state;
  private double @Nullable [][] influences;
  private @Nullable Outcome outcome;

  TieSolver(TiesAsBars bars) {
    this.bars = bars;
    state = new Slackening(bars.stiffness);
  }

  @Override
  public Outcome solve(double[] parameters) {
    int changed = bars.moveTo(parameters);
    if ((changed & FrameParameters.STIFFNESS) != 0) {
      influences = null;
    }
    if (outcome == null || changed != 0) {
      outcome = slacken();
    }
    if (outcome instanceof Outcome.Solved) {
      outcome = bars.solver.solve(bars.p);
    }
    return outcome;
  }

  private Outcome slacken() {
    Outcome taut = bars.solveTaut();
    if (!(taut instanceof Outcome.Solved)) {
      return taut;
    }
    if (influences == null) {
      influences = bars.influences();
    }
    int loose = state.solve(bars.values(), influences);
    if (loose != Slackening.SOLVED) {
      return loose == Slackening.CYCLED
          ? new Outcome.GaveUp("no set of slack ties was found that fits")
          : new Outcome.Collapse(Outcome.Cause.SLACK, bars.ties[loose]);
    }
    for (int i = 0; i < bars.ties.length; i++) {
      bars.p[bars.strainSlot(i)] = state.slack[i] ? -state.values[i] : 0;
    }
    return taut;
  }

  private void requireSolved() {
    if (!(outcome instanceof Outcome.Solved)) {
      throw new IllegalStateException("the frame is not solved: " + outcome);
    }
  }

  @Override
  public double value(Response response) {
    requireSolved();
    if (response instanceof Response.Tautness asked) {
      int tie = Arrays.binarySearch(bars.ties, asked.member());
      if (state.slack[tie]) {
        return -bars.stiffness[tie] * state.values[tie];
      }
    }
    return bars.solver.value(response);
  }

  /** The slack ties' shortenings change with the parameters, so that their forces stay zero. */
  @Override
  public void addGradient(List<Response> responses, double[] weights, double[] gradient) {
    requireSolved();
    double[] gathered = new double[bars.p.length];
    double[] others = weights.clone();
    for (int r = 0; r < responses.size(); r++) {
      if (responses.get(r) instanceof Response.Tautness asked) {
        int tie = Arrays.binarySearch(bars.ties, asked.member());
        if (state.slack[tie]) {
          others[r] = 0;
          gathered[bars.member(tie).axialStiffness()] -= weights[r] * state.values[tie];
          gathered[bars.strainSlot(tie)] += weights[r] * bars.stiffness[tie];
        }
      }
    }
    bars.solver.addGradient(responses, others, gathered);
    double[] byForce = new double[bars.ties.length];
    for (int i = 0; i < byForce.length; i++) {
      for (int j = 0; j < byForce.length && state.slack[i]; j++) {
        byForce[j] += state.slack[j] ? gathered[bars.strainSlot(i)] * state.table[i][j] : 0;
      }
    }
    bars.solver.addGradient(bars.forces, byForce, gathered);
    bars.deliver(gathered, gradient);
  }

  @Override
  public void deflection(int member, double fraction, double[] xy) {
    requireSolved();
    bars.solver.deflection(member, fraction, xy);
  }
}
