package org.betaframe.mechanics.solver.secondorder;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.LoadFactor;
import org.jspecify.annotations.Nullable;

/**
 * The critical factor from a reduced basis, and else in full. Every check of a frame searches for
 * its buckling along the same points, so the full results are shared. They depend on the point
 * alone.
 */
final class QuickBuckling implements LoadFactor {
  /** A full analysis, with its derivatives by the varying slots. */
  record Known(Outcome outcome, double factor, double[] slopes) {}

  private static final Outcome SOLVED = new Outcome.Solved();

  /** The shared results are dropped when they hold this many numbers. */
  private static final int MOST_NUMBERS = 500_000;

  private final Discretisation discretisation;
  private final int[] varying;
  private final Map<List<Double>, Known> shared;
  private final @Nullable ReducedFrame frame;
  private final @Nullable ReducedMode mode;
  private final double[] point;
  private @Nullable Buckling full;

  /** Null if the reduced basis serves the current point. */
  private @Nullable Known known;

  private double factor = Double.NaN;

  /** The map must be safe for several threads. */
  QuickBuckling(
      Discretisation discretisation,
      @Nullable SecondOrderBasis basis,
      Map<List<Double>, Known> shared) {
    this.discretisation = discretisation;
    this.shared = shared;
    varying = discretisation.slots().varying;
    frame = basis == null ? null : new ReducedFrame(basis);
    mode = frame == null ? null : new ReducedMode(frame);
    point = new double[varying.length];
  }

  @Override
  public Outcome solve(double[] parameters) {
    boolean moved = Double.isNaN(factor);
    for (int i = 0; i < varying.length; i++) {
      moved |= point[i] != parameters[varying[i]];
      point[i] = parameters[varying[i]];
    }
    if (moved) {
      factor =
          frame != null && mode != null && frame.moveTo(parameters)
              ? mode.firstOrderFactor()
              : Double.NaN;
      known = Double.isNaN(factor) ? inFull(parameters) : null;
      factor = known == null ? factor : known.factor;
    }
    return known == null ? SOLVED : known.outcome;
  }

  private Known inFull(double[] parameters) {
    List<Double> key = DoubleStream.of(point).boxed().toList();
    Known found = shared.get(key);
    if (found != null) {
      return found;
    }
    if (full == null) {
      full = new Buckling(discretisation);
    }
    Outcome outcome = full.solve(parameters);
    double[] gradient = new double[parameters.length];
    if (outcome instanceof Outcome.Solved) {
      full.addGradient(1, gradient);
    }
    found =
        new Known(
            outcome,
            outcome instanceof Outcome.Solved ? full.value() : Double.NaN,
            IntStream.of(varying).mapToDouble(slot -> gradient[slot]).toArray());
    if (shared.size() * (varying.length + 10) > MOST_NUMBERS) {
      shared.clear();
    }
    shared.put(key, found);
    return found;
  }

  @Override
  public double value() {
    if (Double.isNaN(factor)) {
      throw new IllegalStateException("the frame is not solved");
    }
    return factor;
  }

  @Override
  public void addGradient(double weight, double[] gradient) {
    if (known != null) {
      for (int i = 0; i < varying.length; i++) {
        gradient[varying[i]] += weight * known.slopes[i];
      }
    } else if (mode != null) {
      mode.addGradient(weight, gradient);
    }
  }
}
