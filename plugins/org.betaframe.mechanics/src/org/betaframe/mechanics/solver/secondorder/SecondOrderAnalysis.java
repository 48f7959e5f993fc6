package org.betaframe.mechanics.solver.secondorder;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.LoadFactor;
import org.betaframe.mechanics.solver.Mesh;
import org.betaframe.mechanics.solver.linear.LinearAnalysis;

/**
 * Elastic analysis of one frame in second-order theory, at many parameter points: equilibrium on
 * the deformed shape, with small rotations. Immutable: threads share it, and each takes workspaces
 * of its own.
 *
 * <p>Each member is cut finely enough for the axial force that it has when the nominal frame
 * buckles. The error of a buckling load falls with (k l)⁴ / 720, for elements of length l and k =
 * √(N / EI).
 */
public final class SecondOrderAnalysis {
  private static final double LARGEST_KL = 0.35;
  private static final int FEWEST = 4;
  private static final int MOST = 48;

  /** A taut member bends only near its ends and its point loads. */
  private static final double TAUT_KL = 8;

  private final Discretisation discretisation;

  private SecondOrderAnalysis(Discretisation discretisation) {
    this.discretisation = discretisation;
  }

  /** Prepares the analysis, with the arguments of {@link LinearAnalysis#of}. */
  public static SecondOrderAnalysis of(Frame frame, double[] nominal, BitSet varying) {
    LinearAnalysis linear = LinearAnalysis.of(frame, nominal, varying);
    int[] counts = new int[frame.members().size()];
    Arrays.fill(counts, FEWEST);
    Mesh coarse = Mesh.of(frame, nominal, counts, member -> false);
    FrameParameters slots = new FrameParameters(coarse, false, nominal, varying);
    Buckling trial = new Buckling(new Discretisation(linear, coarse, slots));
    BitSet taut = new BitSet();
    boolean solved = trial.solve(nominal) instanceof Outcome.Solved;
    double critical = solved ? trial.value() : Double.POSITIVE_INFINITY;
    if (Double.isInfinite(critical)) {
      // At other parameters any member may be the one that buckles.
      Arrays.fill(counts, 3 * FEWEST);
    }
    for (int e = 0; solved && e < trial.frame.beams.size(); e++) {
      int member = trial.frame.beams.get(e).member();
      double pushed = Double.isFinite(critical) ? critical * trial.frame.extremeAxial(e, true) : 0;
      double pulled = Math.min(critical, 4) * trial.frame.extremeAxial(e, false);
      double kl = Math.sqrt(Math.max(0, Math.max(pushed, pulled)));
      counts[member] = Math.max(counts[member], (int) Math.min(MOST, Math.ceil(kl / LARGEST_KL)));
      if (pulled > TAUT_KL * TAUT_KL) {
        taut.set(member);
      }
    }
    return new SecondOrderAnalysis(
        new Discretisation(linear, Mesh.of(frame, nominal, counts, taut::get), slots));
  }

  public FrameSolver newSolver() {
    return new SecondOrderSolver(discretisation);
  }

  /**
   * Trains reduced bases.
   *
   * @param points parameters like those that will be solved, in groups from the likeliest outwards
   */
  public QuickSecondOrder quick(List<List<double[]>> points) {
    return new QuickSecondOrder(discretisation, points);
  }

  /** The elastic critical factor, on all loads and settlements. */
  public LoadFactor newCriticalFactor() {
    return new Buckling(discretisation);
  }
}
