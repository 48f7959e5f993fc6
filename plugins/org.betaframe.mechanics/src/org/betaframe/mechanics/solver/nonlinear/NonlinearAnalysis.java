package org.betaframe.mechanics.solver.nonlinear;

import java.util.Arrays;
import java.util.BitSet;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.Mesh;
import org.betaframe.mechanics.solver.linear.LinearAnalysis;

/**
 * Analysis of one frame with large displacements and layered sections, at many parameter points.
 * Immutable: threads share it, and each takes workspaces of its own.
 */
public final class NonlinearAnalysis {
  /** The elements of a member. With more, the drift of a cracked frame changes by under 0.1 %. */
  public static final int ELEMENTS = 10;

  private final Discretisation discretisation;

  private NonlinearAnalysis(Discretisation discretisation) {
    this.discretisation = discretisation;
  }

  /**
   * Prepares the analysis, with the arguments of {@link LinearAnalysis#of}.
   *
   * @param elements of each member; they shorten towards its ends and its concentrated loads
   */
  public static NonlinearAnalysis of(Frame frame, int elements, double[] nominal, BitSet varying) {
    int[] counts = new int[frame.members().size()];
    Arrays.fill(counts, elements);
    LinearAnalysis linear = LinearAnalysis.of(frame, nominal, varying);
    Mesh mesh = Mesh.of(frame, nominal, counts, frame.layers()::containsKey);
    return new NonlinearAnalysis(
        new Discretisation(linear, mesh, new FrameParameters(mesh, true, nominal, varying)));
  }

  public FrameSolver newSolver() {
    return new NonlinearSolver(discretisation);
  }

  public Pushdown newPushdown() {
    return new Pushdown(discretisation, 1);
  }

  /** A pushdown in short steps, for a smooth curve. */
  public Pushdown newFinePushdown() {
    return new Pushdown(discretisation, 0.25);
  }
}
