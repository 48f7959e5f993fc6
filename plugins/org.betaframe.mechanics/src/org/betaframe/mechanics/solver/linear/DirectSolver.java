package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import org.betaframe.mechanics.model.NodalLoad;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Settlement;
import org.jspecify.annotations.Nullable;

/**
 * Solves the stiffness equations at each point, and differentiates by the adjoint method: with the
 * residual R(u, p) = 0 and Kλ = ∂r/∂u, dr/dp = ∂r/∂p − λᵀ ∂R/∂p.
 */
final class DirectSolver extends LinearSolver {
  private static final Outcome ILL_CONDITIONED =
      new Outcome.NonPhysical(
          "the stiffness matrix is so ill-conditioned that the results would have no correct digits;"
              + " make the stiffest members less stiff, or the softest members and springs stiffer");
  private static final Outcome OVERFLOW =
      new Outcome.NonPhysical("the displacements are too large to represent");

  private final Admissibility admissibility;
  private final MechanismSearch mechanisms;
  private final Equilibrium equilibrium;
  private final double[] displacements;
  private final double[] ground;
  private final double[] byDisplacement;
  private final double[] adjoint;
  private final double[] ends = new double[6];

  /** The roles whose changes have not yet led to a factorisation. */
  private int pending = Slots.EVERYTHING;

  private @Nullable Outcome stiffnessFault;

  DirectSolver(Layout layout, Slots slots, Admissibility admissibility, RigidBodies bodies) {
    super(layout, slots);
    this.admissibility = admissibility;
    mechanisms = new MechanismSearch(layout, bodies, p);
    equilibrium = new Equilibrium(layout, slots, p);
    displacements = new double[layout.freedoms];
    ground = new double[layout.freedoms];
    byDisplacement = new double[layout.freedoms];
    adjoint = new double[layout.freedoms];
  }

  @Override
  Outcome analyse(int changedRoles) {
    Outcome fault = factor(changedRoles);
    if (fault == null) {
      fault = admissibility.spinningJoint(p);
    }
    if (fault != null) {
      return fault;
    }
    equilibrium.displace(p, displacements, ground);
    for (double displacement : displacements) {
      if (!Double.isFinite(displacement)) {
        return OVERFLOW;
      }
    }
    return SOLVED;
  }

  /** Brings the factorisation up to date, or says why there is none. */
  @Nullable Outcome factor(int changedRoles) {
    pending |= changedRoles;
    Outcome fault = admissibility.fault(p, pending);
    if (fault != null) {
      return fault;
    }
    boolean kinematics = (pending & (Slots.COORDINATE | Slots.SPRING)) != 0;
    if (kinematics
        || ((pending & Slots.SECTION) != 0 && !(stiffnessFault instanceof Outcome.Mechanism))) {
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
   */
  double[] loadCase(double[] magnitudes) {
    equilibrium.displace(magnitudes, displacements, ground);
    return displacements.clone();
  }

  @Override
  double displacement(int freedom) {
    return displacements[freedom];
  }

  @Override
  void pullBackDisplacement(int freedom, double weight, double[] gradient) {
    byDisplacement[freedom] += weight;
  }

  @Override
  void completeGradient(double[] gradient) {
    equilibrium.solve(byDisplacement, adjoint);
    for (int member = 0; member < layout.loadsOn.length; member++) {
      Span span = recovered(member);
      for (int i = 0; i < 6; i++) {
        ends[i] = -adjoint[span.freedom(i)];
      }
      span.pullBackGlobal(ends, gradient);
      // Only a held y can be moved by a parameter.
      byDisplacement[span.freedom(1)] += ends[1];
      byDisplacement[span.freedom(4)] += ends[4];
    }
    for (NodalLoad load : layout.nodalLoads) {
      for (int f = 0; f < 3; f++) {
        slots.add(gradient, Layout.component(load, f), adjoint[3 * load.node() + f]);
      }
    }
    for (int freedom : layout.sprung) {
      slots.add(
          gradient,
          layout.restraint[freedom],
          adjoint[freedom] * (ground[freedom] - displacements[freedom]));
    }
    for (Settlement settlement : layout.settlements) {
      int freedom = 3 * settlement.node() + 1;
      int spring = layout.restraint[freedom];
      slots.add(
          gradient,
          settlement.downward(),
          spring == Layout.HELD ? -byDisplacement[freedom] : -p[spring] * adjoint[freedom]);
    }
    Arrays.fill(byDisplacement, 0);
  }
}
