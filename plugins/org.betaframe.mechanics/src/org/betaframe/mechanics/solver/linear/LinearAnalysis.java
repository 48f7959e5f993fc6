package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import java.util.BitSet;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.LoadFactor;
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
  final boolean hasTies;
  private final Bodies bodies;
  private final @Nullable UnitCases unitCases;

  private LinearAnalysis(Frame frame, double[] nominal, BitSet varying) {
    mesh = Mesh.ofWholeMembers(frame, nominal);
    hasTies = frame.ties().length > 0;
    slots = new FrameParameters(mesh, false, nominal, varying);
    admissibility = new Admissibility(mesh, slots);
    bodies = Bodies.of(mesh);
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
    int ties = frame.ties().length;
    if (ties == 0) {
      return new LinearAnalysis(frame, nominal, varying);
    }
    int size = nominal.length + 1 + ties;
    BitSet withStrains = (BitSet) varying.clone();
    withStrains.set(size - ties, size);
    return new LinearAnalysis(
        TiesAsBars.strained(frame, nominal.length), Arrays.copyOf(nominal, size), withStrains);
  }

  /** Whether its solvers add up unit cases, and so never factor. */
  public boolean superposes() {
    return unitCases != null;
  }

  public FrameSolver newSolver() {
    return hasTies ? new TieSolver(tiesAsBars()) : newLinearSolver();
  }

  /**
   * One that reads only these of the varying slots, in rising order, and whose work does not grow
   * with the others. They stay nominal. Null unless the frame {@link #superposes} and has no ties.
   */
  public @Nullable FrameSolver newSolverOf(int[] moving) {
    return unitCases == null || hasTies
        ? null
        : new SuperposingSolver(
            mesh, slots.narrowedTo(moving), admissibility.narrowedTo(moving), unitCases);
  }

  /** For a frame with ties, its {@code Response.Overall.TIE_RESERVE}. */
  public LoadFactor newTieReserve() {
    return new TieReserve(mesh.frame, tiesAsBars());
  }

  private TiesAsBars tiesAsBars() {
    return new TiesAsBars(mesh.frame, slots, newLinearSolver());
  }

  private FrameSolver newLinearSolver() {
    return unitCases == null
        ? new DirectSolver(mesh, slots, admissibility, bodies)
        : new SuperposingSolver(mesh, slots, admissibility, unitCases);
  }
}
