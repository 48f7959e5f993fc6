package org.betaframe.mechanics.solver.linear;

import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.AssembledFrame;
import org.betaframe.mechanics.solver.AssembledSolver;
import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.Mesh;
import org.jspecify.annotations.Nullable;

/** Solves the first-order equations at each point, and factors them only if they have changed. */
final class DirectSolver extends AssembledSolver {
  private static final Outcome ILL_CONDITIONED =
      new Outcome.NonPhysical(
          "the stiffness matrix is so ill-conditioned that the results would have no correct digits;"
              + " make the stiffest members less stiff, or the softest members and springs stiffer");
  private static final Outcome OVERFLOW =
      new Outcome.NonPhysical("the displacements are too large to represent");

  private final Admissibility admissibility;
  private final MechanismSearch mechanisms;
  private final Equilibrium equilibrium;

  /** The roles whose changes have not yet led to a factorisation. */
  private int pending = FrameParameters.EVERYTHING;

  private @Nullable Outcome stiffnessFault;

  DirectSolver(Mesh mesh, FrameParameters slots, Admissibility admissibility, Bodies bodies) {
    super(mesh, slots, null);
    this.admissibility = admissibility;
    mechanisms = bodies.newSearch(mesh, p);
    equilibrium = new Equilibrium(mesh, p);
  }

  @Override
  protected Outcome analyse(int changedRoles) {
    Outcome fault = factor(changedRoles);
    if (fault == null) {
      fault = admissibility.spinningJoint(p);
    }
    if (fault != null) {
      return fault;
    }
    for (double displacement : equilibrium.displace(p)) {
      if (!Double.isFinite(displacement)) {
        return OVERFLOW;
      }
    }
    return SOLVED;
  }

  /** Sets some slots to zero, and returns the parameters that this leaves. */
  double[] without(int[] magnitudes) {
    for (int slot : magnitudes) {
      p[slot] = 0;
    }
    return p.clone();
  }

  /** Brings the factorisation up to date, or says why there is none. */
  @Nullable Outcome factor(int changedRoles) {
    pending |= changedRoles;
    Outcome fault = admissibility.fault(p, pending);
    if (fault != null) {
      return fault;
    }
    boolean kinematics = (pending & (FrameParameters.COORDINATE | FrameParameters.SPRING)) != 0;
    if (kinematics
        || ((pending & FrameParameters.SECTION) != 0
            && !(stiffnessFault instanceof Outcome.Mechanism))) {
      stiffnessFault = kinematics ? mechanisms.find() : null;
      if (stiffnessFault == null && !equilibrium.factor()) {
        stiffnessFault = ILL_CONDITIONED;
      }
    }
    pending = 0;
    return stiffnessFault;
  }

  /**
   * The displacements under other sizes of the loads and settlements, on the last factorisation.
   * The next call overwrites them.
   */
  double[] loadCase(double[] magnitudes) {
    return equilibrium.displace(magnitudes);
  }

  @Override
  protected AssembledFrame<?> frame() {
    return equilibrium;
  }

  @Override
  protected void completeGradient() {
    equilibrium.pullBack(gathered);
  }
}
