package org.betaframe.mechanics.solver.nonlinear;

import org.betaframe.mechanics.model.Outcome;

/** A frame of beam-columns, whose equations are linear once their axial forces are given. */
final class ElasticFrame {
  static final Outcome ILL_CONDITIONED =
      new Outcome.NonPhysical(
          "the stiffnesses differ so much that a second-order analysis would have no correct digits; make the stiffest members less stiff");

  final Model<BeamColumn> model;
  final Adjoint adjoint;

  /** By element, the mean and then the slope of its axial force, over its member's EI / L². */
  final double[] axial;

  private final double[] correction;

  ElasticFrame(Mesh mesh, double[] parameters) {
    model = new Model<>(mesh, parameters, true, BeamColumn::new);
    adjoint = new Adjoint(model);
    axial = new double[2 * model.elements.size()];
    correction = model.newVector();
  }

  /** Solves the frame in first-order theory, and leaves its axial forces in {@link #axial}. */
  boolean solveFirstOrder() {
    model.reset();
    model.settle(1);
    if (!isStable(0, false)) {
      return false;
    }
    double first = correct();
    double error = first;
    for (int pass = 0; pass < 8 && error > 1e-16 * first; pass++) {
      error = correct();
    }
    readAxial(axial);
    return error <= 1e-10 * first;
  }

  /** Factors the stiffness under a multiple of {@link #axial}; true if it is positive definite. */
  boolean isStable(double factor, boolean coupled) {
    impose(factor, coupled);
    model.respond(false);
    return model.factor() == 0;
  }

  void impose(double factor, boolean coupled) {
    for (int e = 0; e < model.elements.size(); e++) {
      BeamColumn element = model.elements.get(e);
      element.meanAxial = factor * axial[2 * e] * element.span.referenceForce();
      element.slopeAxial = factor * axial[2 * e + 1] * element.span.referenceForce();
      element.coupled = coupled;
    }
  }

  /** Removes the residual with the last factors, and returns the work that this took. */
  double correct() {
    for (int i = 0; i < correction.length; i++) {
      correction[i] = model.gravity[i] + model.lateral[i] - model.resistance[i];
    }
    model.matrix.solve(correction);
    double work = 0;
    for (int i = 0; i < correction.length; i++) {
      work += correction[i] * (model.gravity[i] + model.lateral[i] - model.resistance[i]);
    }
    Vectors.add(model.displacements, 1, correction);
    model.respond(false);
    return work;
  }

  /** Writes the elements' own axial forces, in the form of {@link #axial}. */
  void readAxial(double[] result) {
    for (int e = 0; e < model.elements.size(); e++) {
      BeamColumn element = model.elements.get(e);
      result[2 * e] = element.forces[Element.STRETCH] / element.span.referenceForce();
      result[2 * e + 1] = 3 * element.forces[Element.BUBBLE] / element.span.referenceForce();
    }
  }

  /** The largest kL² of compression, or else of tension, in an element. */
  double extremeAxial(int element, boolean compression) {
    return Math.abs(axial[2 * element + 1]) + (compression ? -1 : 1) * axial[2 * element];
  }

  /** The member with the largest compression for its stiffness. */
  int mostCompressed() {
    int most = 0;
    for (int e = 1; e < model.elements.size(); e++) {
      most = extremeAxial(e, true) > extremeAxial(most, true) * (1 + 1e-6) ? e : most;
    }
    return model.elements.get(most).span.index;
  }
}
