package org.betaframe.mechanics.solver.secondorder;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.LoadFactor;
import org.betaframe.mechanics.solver.linear.FallbackSolver;

/**
 * A {@link SecondOrderAnalysis} for very many points. It works in reduced bases where they can
 * prove their result, and in full elsewhere. Threads share it, and each takes workspaces of its
 * own.
 */
public final class QuickSecondOrder {
  private final Discretisation discretisation;
  private final List<SecondOrderBasis> bases;
  private final Map<List<Double>, QuickBuckling.Known> buckled = new ConcurrentHashMap<>();

  QuickSecondOrder(Discretisation discretisation, List<List<double[]>> points) {
    this.discretisation = discretisation;
    bases = SecondOrderReduction.of(discretisation, points);
  }

  public FrameSolver newSolver() {
    Supplier<FrameSolver> full = () -> new SecondOrderSolver(discretisation);
    return bases.isEmpty() ? full.get() : new FallbackSolver(newReducedSolver(), full);
  }

  /** It gives up where no basis serves. */
  FrameSolver newReducedSolver() {
    return new ReducedSecondOrder(discretisation, bases);
  }

  public LoadFactor newCriticalFactor() {
    return new QuickBuckling(
        discretisation, bases.isEmpty() ? null : bases.get(bases.size() - 1), buckled);
  }
}
