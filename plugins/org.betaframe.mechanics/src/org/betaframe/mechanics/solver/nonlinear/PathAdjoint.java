package org.betaframe.mechanics.solver.nonlinear;

import org.betaframe.mechanics.equations.Adjoint;
import org.betaframe.mechanics.equations.Assembler;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.section.StrainHistory;

/**
 * Derivatives of a quantity that depends on the way by which a frame came to its equilibrium. A
 * fibre that has unloaded still feels the step at which it was strained furthest, so that step
 * takes its share of the work W of {@link Adjoint}, and so on back to the frame at rest. A step
 * that nothing remembers costs nothing.
 */
final class PathAdjoint {

  private double byScale;

  private final LayeredFrame frame;
  private final Assembler equations;
  private final Adjoint adjoint;
  private final double[] gradient;

  /** The gradient is kept, and derivatives are added to it. */
  PathAdjoint(LayeredFrame frame, double[] gradient) {
    this.frame = frame;
    this.gradient = gradient;
    equations = frame.equations;
    adjoint = frame.adjoint;
  }

  /** Gathers the derivatives at the step that the frame is in, whose adjoint motion is complete. */
  void gather(Step step) {
    Stage stage = step.stage();
    double multiple = stage.scale() * (stage.released() ? 1 : step.loadFactor());
    byScale -=
        multiple
            * (DenseVectors.dot(adjoint.motion, equations.gravity)
                + DenseVectors.dot(adjoint.motion, equations.lateral));
    frame.gather(multiple, gradient);
  }

  /**
   * Gathers the derivatives at each step before one, as far as they are felt.
   *
   * @return whether any was, so that the frame has left that step
   */
  boolean retrace(Step from) {
    boolean moved = false;
    for (Step step = from.before(); step != null; step = step.before()) {
      if (isFelt(step)) {
        enter(step);
        adjoint.balance();
        hold(step, 0);
        gather(step);
        moved = true;
      }
    }
    return moved;
  }

  private static boolean isFelt(Step step) {
    for (int section = 0; section < step.history().length; section++) {
      StrainHistory.Imprint imprint = step.imprint(section);
      if (imprint != null && (imprint.byStrain != 0 || imprint.byCurvature != 0)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Puts the frame in a step with its tangent factored, and makes the step's imprints terms of W.
   */
  void enter(Step step) {
    frame.visit(step);
    equations.factor();
    for (int section = 0; section < step.history().length; section++) {
      StrainHistory.Imprint imprint = step.imprint(section);
      if (imprint != null) {
        frame.beams.get(section / 2).weighImprint(section % 2, imprint);
      }
    }
  }

  /**
   * Mends the adjoint motion of a driven step, in which the travel is fixed and not the load.
   *
   * @param byFactor the weight of the step's load factor in W
   * @return the weight of its travel that this brings
   */
  double hold(Step step, double byFactor) {
    if (!step.driven()) {
      return 0;
    }
    double[] pattern = step.stage().pattern();
    double[] rate = pattern.clone();
    equations.solve(rate);
    double weight =
        (DenseVectors.dot(adjoint.motion, pattern) - byFactor) / DenseVectors.dot(pattern, rate);
    DenseVectors.add(adjoint.motion, -weight, rate);
    return weight;
  }

  /** The derivative of W by the logarithm of a factor on all loads. It then starts afresh. */
  double takeByScale() {
    double result = byScale;
    byScale = 0;
    return result;
  }

  /** Makes what holds at a peak a term of W: a fibre's utilisation, or the stiffness of a mode. */
  void weighEvent(LoadPath.End.Peak peak) {
    if (peak.event() == LoadPath.Event.STRAIN) {
      frame.mostUsed().pullBackUtilisation(gradient);
    } else if (peak.event() == LoadPath.Event.BRANCH) {
      weighStiffness(peak.mode());
    }
  }

  /**
   * The stiffness φᵀKφ is the derivative along φ of the virtual work on φ, so its gradient is a
   * central difference of that work's exact gradient.
   */
  private void weighStiffness(double[] mode) {
    double[] state = equations.displacements.clone();
    double[] difference = equations.newVector();
    double reach = 1e-5 * Math.min(frame.safeTurn(mode), frame.spendingMultiple(mode));
    for (int sign = -1; sign <= 1; sign += 2) {
      DenseVectors.add(equations.displacements, sign * reach, mode);
      equations.respond(false);
      DenseVectors.add(adjoint.motion, sign, mode);
      frame.gather(0, gradient);
      DenseVectors.add(difference, 1, adjoint.slope);
      DenseVectors.copy(state, equations.displacements);
    }
    equations.respond(false);
    // What breaks the symmetry has no derivative here, and is given none.
    DenseVectors.add(
        difference, -DenseVectors.dot(difference, mode) / DenseVectors.dot(mode, mode), mode);
    DenseVectors.copy(difference, adjoint.byDisplacement);
  }
}
