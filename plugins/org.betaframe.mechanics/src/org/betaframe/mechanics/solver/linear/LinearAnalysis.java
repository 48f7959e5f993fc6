package org.betaframe.mechanics.solver.linear;

import java.util.BitSet;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * First-order elastic analysis of one frame at many parameter points. Immutable: threads share it,
 * and each takes a solver of its own.
 *
 * <p>If only loads and settlements vary, the stiffness is factored once and solvers add up unit
 * cases. Otherwise a solver factors it whenever a slot that reaches it has changed.
 */
public final class LinearAnalysis {
  final Mesh mesh;
  final FrameParameters slots;
  final Admissibility admissibility;
  private final RigidBodies bodies;
  private final @Nullable UnitCases unitCases;

  private LinearAnalysis(Frame frame, double[] nominal, BitSet varying) {
    mesh = Mesh.ofWholeMembers(frame, nominal);
    slots = new FrameParameters(mesh, false, nominal, varying);
    admissibility = new Admissibility(mesh, slots);
    bodies = new RigidBodies(mesh);
    unitCases = UnitCases.of(mesh, slots, admissibility, bodies);
  }

  /**
   * Prepares the analysis; the arguments are copied. A frame that cannot be solved is not an error
   * here, but an outcome of {@link FrameSolver#solve}.
   *
   * @param nominal a value for every slot, those of {@code SectionLocation.At} included
   * @param varying the slots that solvers read anew at each point; all others stay nominal
   */
  public static LinearAnalysis of(Frame frame, double[] nominal, BitSet varying) {
    if (varying.length() > nominal.length) {
      throw new IllegalArgumentException(
          "the varying slot " + (varying.length() - 1) + " has no nominal value");
    }
    return new LinearAnalysis(frame, nominal, varying);
  }

  /** Whether its solvers add up unit cases, and so never factor. */
  public boolean superposes() {
    return unitCases != null;
  }

  public FrameSolver newSolver() {
    return unitCases == null
        ? new DirectSolver(mesh, slots, admissibility, bodies)
        : new SuperposingSolver(mesh, slots, admissibility, unitCases);
  }
}
