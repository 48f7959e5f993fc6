package org.betaframe.mechanics.solver.linear;

import java.util.List;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.SectionLocation;
import org.betaframe.mechanics.solver.FrameSolver;
import org.jspecify.annotations.Nullable;

/**
 * A {@link LinearAnalysis} in a reduced basis, for frames in which sections and the sizes of loads
 * vary in a few ways. Immutable: threads share it, and each takes a solver of its own.
 */
public final class ReducedAnalysis {
  private final LinearAnalysis whole;
  private final ReducedBasis basis;
  private final ServedRatios served;
  private final double[][] byFreedom;

  private ReducedAnalysis(LinearAnalysis whole, ReducedBasis basis) {
    this.whole = whole;
    this.basis = basis;
    served = ServedRatios.of(basis, ReducedSolver.TOLERANCE);
    byFreedom = new double[whole.mesh.numbering.size()][basis.shapes().length];
    for (int i = 0; i < basis.shapes().length; i++) {
      for (int freedom = 0; freedom < byFreedom.length; freedom++) {
        byFreedom[freedom][i] = basis.shapes()[i][freedom];
      }
    }
  }

  /**
   * Null if no small basis serves, as none does where ties go slack. The frame must have a solution
   * at its nominal parameters.
   *
   * @param points parameters like those that will be solved, the farthest first
   */
  public static @Nullable ReducedAnalysis of(LinearAnalysis whole, List<double[]> points) {
    ReducedBasis basis = whole.hasTies ? null : Reduction.of(whole.mesh, whole.slots, points);
    return basis == null ? null : new ReducedAnalysis(whole, basis);
  }

  /** The number of shapes. */
  public int size() {
    return basis.shapes().length;
  }

  /** Where the basis cannot prove its error small, the solver does a full analysis. */
  public FrameSolver newSolver() {
    return new FallbackSolver(
        new ReducedSolver(whole.mesh, whole.slots, whole.admissibility, basis, served, byFreedom),
        whole::newSolver);
  }

  /** Null unless each response is linear in the displacements: an extreme moment is not. */
  public @Nullable Influences influences(List<Response> responses) {
    boolean linear =
        responses.stream()
            .allMatch(
                response ->
                    response instanceof Response.SectionForce force
                        ? force.location() instanceof SectionLocation.At at
                            && !whole.slots.varies(at.fraction())
                        : response instanceof Response.Displacement
                            || response instanceof Response.Reaction
                            || response instanceof Response.Torsion);
    return linear ? new Influences(whole, basis, served, responses) : null;
  }
}
