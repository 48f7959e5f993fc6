package org.betaframe.mechanics.solver.secondorder;

import org.betaframe.mechanics.element.BeamColumn;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.AssembledFrame;
import org.betaframe.mechanics.solver.Mesh;

/** A frame of beam-columns, whose equations are linear once their axial forces are given. */
final class ElasticFrame extends AssembledFrame<BeamColumn> {
  static final Outcome ILL_CONDITIONED =
      new Outcome.NonPhysical(
          "the stiffnesses differ so much that a second-order analysis would have no correct digits; make the stiffest members less stiff");

  /** By element, the mean and then the slope of its axial force, over its member's EI / L². */
  final double[] axial;

  private final double[] p;

  ElasticFrame(Mesh mesh, double[] parameters) {
    super(mesh, parameters, true, BeamColumn::new);
    p = parameters;
    axial = new double[2 * beams.size()];
  }

  /** Solves the frame in first-order theory, and leaves its axial forces in {@link #axial}. */
  boolean solveFirstOrder() {
    equations.reset();
    equations.load(p);
    equations.settle(1);
    if (!isStable(0, false)) {
      return false;
    }
    double first = equations.correct();
    double error = first;
    // Heat in members that cannot move leaves only round-off to correct.
    for (BeamColumn element : beams) {
      first += element.restrainedWork();
    }
    for (int pass = 0; pass < 8 && error > 1e-16 * first; pass++) {
      error = equations.correct();
    }
    readAxial(axial);
    return error <= 1e-10 * first;
  }

  /** Factors the stiffness under a multiple of {@link #axial}; true if it is positive definite. */
  boolean isStable(double factor, boolean coupled) {
    return unstableModes(factor, coupled) == 0;
  }

  int unstableModes(double factor, boolean coupled) {
    impose(factor, coupled);
    equations.respond(false);
    return equations.factor();
  }

  void impose(double factor, boolean coupled) {
    for (int e = 0; e < beams.size(); e++) {
      BeamColumn element = beams.get(e);
      double reference = element.referenceForce();
      element.impose(
          factor * axial[2 * e] * reference, factor * axial[2 * e + 1] * reference, coupled);
    }
  }

  /** Writes the elements' own axial forces, in the form of {@link #axial}. */
  void readAxial(double[] result) {
    for (int e = 0; e < beams.size(); e++) {
      BeamColumn element = beams.get(e);
      result[2 * e] = element.ownMeanAxial() / element.referenceForce();
      result[2 * e + 1] = element.ownSlopeAxial() / element.referenceForce();
    }
  }

  /** The largest kL² of compression, or else of tension, in an element. */
  double extremeAxial(int element, boolean compression) {
    return Math.abs(axial[2 * element + 1]) + (compression ? -1 : 1) * axial[2 * element];
  }

  /** The member with the largest compression for its stiffness. */
  int mostCompressed() {
    int most = 0;
    for (int e = 1; e < beams.size(); e++) {
      most = extremeAxial(e, true) > extremeAxial(most, true) * (1 + 1e-6) ? e : most;
    }
    return beams.get(most).member();
  }
}
