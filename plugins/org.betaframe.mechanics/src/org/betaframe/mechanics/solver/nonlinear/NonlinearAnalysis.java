package org.betaframe.mechanics.solver.nonlinear;

import java.util.BitSet;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.NonlinearOptions;
import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.linear.LinearAnalysis;
import org.jspecify.annotations.Nullable;

/**
 * Analysis of one frame with large displacements and layered sections, at many parameter points.
 * Immutable: threads share it, and each takes workspaces of its own.
 */
public final class NonlinearAnalysis {
  private final LayeredModel model;

  private NonlinearAnalysis(LayeredModel model) {
    this.model = model;
  }

  /**
   * Prepares the analysis, with the arguments of {@link LinearAnalysis#of}.
   *
   * @param intact the frame before it lost members at once, or null if it did not. The nodes and
   *     the members that are left come first in it, and none of those members is a tie
   */
  public static NonlinearAnalysis of(
      Frame frame,
      @Nullable Frame intact,
      NonlinearOptions options,
      double[] nominal,
      BitSet varying) {
    if (intact != null && frame.ties().length > 0) {
      throw new IllegalArgumentException("a frame with ties cannot swing after a sudden loss");
    }
    LayeredModel before = intact == null ? null : of(intact, null, options, nominal, varying).model;
    HingedMesh mesh = HingedMesh.of(frame, options, nominal);
    FrameParameters slots = new FrameParameters(mesh.mesh(), true, nominal, varying);
    return new NonlinearAnalysis(
        new LayeredModel(
            LinearAnalysis.of(frame, nominal, varying),
            mesh,
            before == null ? slots : new FrameParameters(slots, before.slots()),
            options.pastCrushing(),
            before));
  }

  public FrameSolver newSolver() {
    return model.intact() == null ? new NonlinearSolver(model) : new SuddenSolver(model);
  }

  public CollapseFactor newPushdown() {
    return pushdown(1);
  }

  /** A pushdown in short steps, for a smooth curve. */
  public CollapseFactor newFinePushdown() {
    return pushdown(0.25);
  }

  private CollapseFactor pushdown(double fineness) {
    return model.intact() == null
        ? new Pushdown(model, fineness)
        : new SuddenPushdown(model, fineness);
  }
}
