package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import org.betaframe.mechanics.element.LinearBeam;
import org.betaframe.mechanics.solver.AssembledFrame;
import org.betaframe.mechanics.solver.Mesh;

/** The first-order equations of a frame, solved as often as their condition demands. */
final class Equilibrium extends AssembledFrame<LinearBeam> {
  /** Beyond this condition number, forces in the stiffest members are mostly round-off. */
  private static final double HOPELESS = 2e14;

  /** Beyond this one, a solution is improved by iterating on its residual. */
  private static final double DELICATE = 1e7;

  private int refinements;

  /** The parameters are kept, and read anew by {@link #factor}. */
  Equilibrium(Mesh mesh, double[] parameters) {
    super(mesh, parameters, true, LinearBeam::new);
  }

  /** False if a solution would have no correct digits. */
  boolean factor() {
    equations.reset();
    equations.respond(false);
    if (equations.factor() != 0) {
      return false;
    }
    double condition = equations.condition();
    refinements = condition < DELICATE ? 0 : condition < 1e11 ? 1 : condition < 1e13 ? 3 : 8;
    return condition < HOPELESS;
  }

  /**
   * Solves for loads and settlements whose sizes are read from {@code magnitudes}.
   *
   * @return the displacements, which the next call overwrites
   */
  double[] displace(double[] magnitudes) {
    equations.load(magnitudes);
    Arrays.fill(equations.displacements, 0);
    equations.settle(1);
    equations.respond(false);
    for (int pass = 0; pass <= refinements; pass++) {
      equations.correct();
    }
    return equations.displacements;
  }

  /** Passes the adjoint's weights on the displacements on to the gradient. */
  void pullBack(double[] gradient) {
    adjoint.balanceDirectly(refinements);
    adjoint.gather(1, true, gradient);
  }
}
