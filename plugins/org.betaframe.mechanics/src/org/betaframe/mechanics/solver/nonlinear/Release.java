package org.betaframe.mechanics.solver.nonlinear;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Objects;
import org.betaframe.mechanics.equations.Adjoint;
import org.betaframe.mechanics.equations.Assembler;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.FrameSolver;
import org.jspecify.annotations.Nullable;

/**
 * The sudden loss of members, on one thread. The intact frame is loaded first. The frame that is
 * left takes over its shape and the history of its fibres, and is then out of balance by the forces
 * Q that the lost members carried. It is pushed by μ Q, and swings until the mean of μ over its
 * travel is 1.
 *
 * <p>The members, nodes and springs of the frame that is left come first in the intact one.
 */
final class Release {
  /** Forces that would do this share of the frame's work on their own are round-off. */
  private static final double NO_FORCE = 1e-16;

  final LayeredFrame frame;

  private final LayeredFrame intact;
  private final PathAdjoint path;
  private final PathAdjoint intactPath;
  private final FrameSolver intactFirstOrder;
  private final double[] p;

  /** By freedom of the frame that is left, that of the intact one; −1 if no element has it. */
  private final int[] inIntact;

  /** The arrays are kept, and derivatives are added to the gradient. */
  Release(LayeredModel model, double[] parameters, double[] gradient) {
    LayeredModel before = requireNonNull(model.intact());
    p = parameters;
    frame = new LayeredFrame(model, p, true);
    intact = new LayeredFrame(before, p, true);
    path = new PathAdjoint(frame, gradient);
    intactPath = new PathAdjoint(intact, gradient);
    intactFirstOrder = before.linear().newSolver();
    inIntact = new int[frame.equations.displacements.length];
    Arrays.fill(inIntact, -1);
    for (int e = 0; e < frame.beams.size(); e++) {
      int[] own = frame.beams.get(e).freedoms();
      for (int place = 0; place < own.length; place++) {
        inIntact[own[place]] = intact.beams.get(e).freedoms()[place];
      }
    }
    for (int node = 0; node < frame.mesh.frame.nodes().size(); node++) {
      for (Freedom freedom : Freedom.IN_PLANE) {
        inIntact[frame.mesh.joint(node, freedom)] = intact.mesh.joint(node, freedom);
      }
    }
  }

  /** Puts a multiple of the loads on the intact frame; null if it carries them. */
  @Nullable Outcome load(double scale) {
    Outcome outcome = intact.mesh.frame.ties().length > 0 ? intactFirstOrder.solve(p) : null;
    if (outcome == null || outcome instanceof Outcome.Solved) {
      outcome =
          intact.ties.balance(
              intactFirstOrder,
              () -> Objects.requireNonNullElseGet(intact.load(scale), Outcome.Solved::new));
    }
    return outcome instanceof Outcome.Solved ? null : outcome;
  }

  /**
   * Takes the members from the loaded frame, and gives the stage in which their forces are lost.
   */
  Stage release(double scale) {
    Assembler equations = frame.equations;
    frame.reset();
    Step loaded = intact.last();
    for (int freedom = 0; freedom < inIntact.length; freedom++) {
      equations.displacements[freedom] =
          inIntact[freedom] < 0 ? 0 : loaded.displacements()[inIntact[freedom]];
    }
    equations.settle(1);
    Step start =
        new Step(
            null,
            frame.last().stage(),
            0,
            false,
            0,
            0,
            equations.displacements.clone(),
            Arrays.copyOf(loaded.history(), 2 * frame.beams.size()));
    frame.endAt(start);
    frame.visit(start);
    return Stage.releasing(equations, scale);
  }

  /** Whether the lost members carried nothing, and the frame is stable without them. */
  boolean isIdle(Stage stage) {
    double[] motion = stage.pattern().clone();
    if (frame.equations.factor() != 0) {
      return false;
    }
    frame.equations.solve(motion);
    return DenseVectors.dot(motion, stage.pattern()) <= NO_FORCE * frame.work();
  }

  /** Makes what holds at a peak a term of W. */
  void weighEvent(LoadPath.End.Peak peak) {
    path.enter(peak.point().step());
    path.weighEvent(peak);
  }

  /**
   * Differentiates the terms of W that stand at the last step, in which the frame is. The balance
   * of energy is added to W with the weight that leaves the length of that step out of account.
   *
   * @param level whether there are no such terms, and W is the balance alone
   * @return the derivative of W by the logarithm of a factor on all loads
   */
  double pullBack(Step last, boolean level) {
    Assembler equations = frame.equations;
    Adjoint adjoint = frame.adjoint;
    double[] pattern = last.stage().pattern();
    Step start = last;
    while (start.before() != null) {
      start = start.before();
    }
    adjoint.balance();
    double byEnergy = level ? 1 : weightOfEnergy(last);
    double[] byPattern = equations.newVector();
    double[] byStart = equations.newVector();
    double later = last.travel();
    Step step = last;
    for (boolean entered = true; entered || step.driven(); entered = false) {
      Step before = requireNonNull(step.before());
      if (!entered) {
        path.enter(step);
        adjoint.balance();
      }
      // The travel is Q · (u − u₀), and is fixed in proportion to the size of Q.
      double byTravel = path.hold(step, byEnergy * (later - before.travel()) / 2);
      DenseVectors.add(byPattern, 1 - step.loadFactor(), adjoint.motion);
      if (step.driven()) {
        DenseVectors.add(byPattern, byTravel, step.displacements());
        DenseVectors.add(byPattern, -byTravel, start.displacements());
        DenseVectors.add(
            byPattern, -byTravel * step.travel() / DenseVectors.dot(pattern, pattern), pattern);
        DenseVectors.add(byStart, -byTravel, pattern);
      }
      path.gather(step);
      later = step.travel();
      step = before;
    }
    // Q is the loads, which are those of every step, less the resistance at the start.
    frame.visit(start);
    equations.settle(0, byPattern);
    DenseVectors.add(adjoint.motion, -1, byPattern);
    DenseVectors.copy(byStart, adjoint.byDisplacement);
    path.gather(last);
    return path.takeByScale() + pullBackIntact(equations.onUnknowns(adjoint.slope));
  }

  private double weightOfEnergy(Step last) {
    if (!last.driven()) {
      return 0;
    }
    Step before = requireNonNull(last.before());
    double[] pattern = last.stage().pattern();
    double[] rate = pattern.clone();
    frame.equations.solve(rate);
    double slowing = (last.loadFactor() + before.loadFactor()) / 2 - 1;
    return DenseVectors.dot(frame.adjoint.motion, pattern)
        / (slowing * DenseVectors.dot(pattern, rate) + (last.travel() - before.travel()) / 2);
  }

  private double pullBackIntact(double[] byStart) {
    Step loaded = intact.last();
    intactPath.enter(loaded);
    for (int freedom = 0; freedom < inIntact.length; freedom++) {
      if (inIntact[freedom] >= 0) {
        intact.adjoint.byDisplacement[inIntact[freedom]] += byStart[freedom];
      }
    }
    intact.adjoint.balance();
    intactPath.gather(loaded);
    intactPath.retrace(loaded);
    return intactPath.takeByScale();
  }
}
