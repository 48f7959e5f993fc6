package org.betaframe.mechanics.solver.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.betaframe.mechanics.element.MemberAxis;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.LoadFactor;
import org.betaframe.mechanics.solver.Slackening;

/**
 * How far a frame is from the mechanism that slack ties would leave, as a lone diagonal does when
 * the wind turns. By virtual work on such a mechanism, a weighted mean of the ties' forces is the
 * same in every equilibrium, so also with the ties as bars; the frame stands while it is positive.
 *
 * <p>The mechanisms are found in the nominal frame, by compressing each tie in turn. The value is
 * the least of their means, in N, and infinite if there is none, as in cross-bracing.
 */
final class TieReserve implements LoadFactor {
  private final TiesAsBars bars;

  /** For each mechanism, the weight of each tie. */
  private final List<double[]> mechanisms = new ArrayList<>();

  private double[] nearest;
  private double reserve = Double.POSITIVE_INFINITY;

  TieReserve(Frame frame, TiesAsBars bars) {
    this.bars = bars;
    int count = bars.ties.length;
    nearest = new double[count];
    if (!(bars.solveTaut() instanceof Outcome.Solved)) {
      return;
    }
    double[][] influences = bars.influences();
    Slackening state = new Slackening(bars.stiffness);
    for (int pushed = 0; pushed < count; pushed++) {
      double[] forces = new double[count];
      forces[pushed] = -bars.stiffness[pushed];
      int loose = state.solve(forces, influences);
      if (loose >= 0) {
        double[] weights = new double[count];
        for (int i = 0; i < count; i++) {
          double strain = i == loose ? 1 : state.slack[i] ? state.table[i][loose] : 0;
          weights[i] = strain * new MemberAxis(frame, bars.ties[i], bars.p).length();
        }
        DenseVectors.scale(weights, 1 / DoubleStream.of(weights).sum());
        mechanisms.add(weights);
      }
    }
  }

  @Override
  public Outcome solve(double[] parameters) {
    bars.moveTo(parameters);
    Outcome outcome = bars.solveTaut();
    reserve = Double.POSITIVE_INFINITY;
    if (outcome instanceof Outcome.Solved) {
      double[] forces = bars.values();
      for (double[] weights : mechanisms) {
        double mean = DenseVectors.dot(weights, forces);
        if (mean < reserve) {
          reserve = mean;
          nearest = weights;
        }
      }
    }
    return outcome;
  }

  @Override
  public double value() {
    return reserve;
  }

  @Override
  public void addGradient(double weight, double[] gradient) {
    double[] gathered = new double[bars.p.length];
    bars.solver.addGradient(
        bars.forces, DoubleStream.of(nearest).map(share -> share * weight).toArray(), gathered);
    bars.deliver(gathered, gradient);
  }
}
