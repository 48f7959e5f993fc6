package org.betaframe.mechanics.solver.nonlinear;

import java.util.Arrays;
import java.util.List;
import org.betaframe.mechanics.model.BoundaryCondition;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.NodalLoad;
import org.betaframe.mechanics.model.Settlement;

/**
 * Exact derivatives by the adjoint method. A quantity r is written as weights on the displacements
 * and on the elements' forces and deformations. With the residual R(u, p) = 0, the work W = r +
 * motion · R equals r for any virtual motion, and once that makes ∂W/∂u vanish, dr/dp = ∂W/∂p.
 */
final class Adjoint {
  private static final int ITERATIONS = 200;

  /** On a held freedom, it is the weight of the reaction there. */
  final double[] motion;

  final double[] byDisplacement;

  /** By slot, what has been gathered so far. */
  final double[] gradient;

  /** ∂W/∂displacements, as of the last call. */
  final double[] slope;

  private final Model<?> model;

  Adjoint(Model<?> model) {
    this.model = model;
    motion = model.newVector();
    byDisplacement = model.newVector();
    slope = model.newVector();
    gradient = new double[model.p.length];
  }

  /**
   * Finds the motion of the free freedoms. The factored matrix need only be near the true tangent,
   * which is not symmetric in second-order theory.
   */
  void balance() {
    Relaxation relaxation = new Relaxation();
    double[] correction = model.newVector();
    double first = 0;
    double last = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ITERATIONS; i++) {
      measureSlope();
      Vectors.copy(slope, correction);
      model.matrix.solve(correction);
      double error = Math.abs(Vectors.dot(slope, correction));
      first = Math.max(first, error);
      if (!(error > 1e-20 * first) || (error < 1e-10 * first && error > last / 2)) {
        return;
      }
      last = error;
      Vectors.add(motion, i < 2 ? -1 : -relaxation.factor(correction), correction);
    }
  }

  private void measureSlope() {
    model.slope(motion, slope);
    Vectors.add(slope, 1, byDisplacement);
  }

  /**
   * Adds ∂W/∂p to the gradient, and clears the weights.
   *
   * @param loadFactor the multiple of the loads that the frame carries
   * @param settled whether the displacements include the settlements
   */
  void gather(double loadFactor, boolean settled) {
    measureSlope();
    for (int m = 0; m < model.byMember.size(); m++) {
      for (Element element : model.byMember.get(m)) {
        double byLength = element.pullBackSection(gradient);
        element.span.byLength += (element.to - element.from) * byLength;
        element.pullBackChord();
        model.loads.get(m).pullBackWork(element, motion, -loadFactor, gradient);
        Arrays.fill(element.byForce, 0);
        Arrays.fill(element.byDeformation, 0);
      }
      model.byMember.get(m).get(0).span.flush(gradient);
    }
    Mesh mesh = model.mesh;
    for (NodalLoad load : mesh.frame.nodalLoads()) {
      gradient[load.x()] -=
          model.pushed ? loadFactor * motion[mesh.joint(load.node(), Freedom.X)] : 0;
      gradient[load.y()] -= loadFactor * motion[mesh.joint(load.node(), Freedom.Y)];
      gradient[load.moment()] -= loadFactor * motion[mesh.joint(load.node(), Freedom.ROTATION)];
    }
    for (Model.Spring spring : model.springs) {
      gradient[spring.stiffness()] += motion[spring.freedom()] * model.stretch(spring);
    }
    for (Settlement settlement : settled ? mesh.frame.settlements() : List.<Settlement>of()) {
      int freedom = mesh.joint(settlement.node(), Freedom.Y);
      BoundaryCondition restraint = mesh.restraint(settlement.node(), Freedom.Y);
      if (restraint instanceof BoundaryCondition.Held) {
        gradient[settlement.downward()] -= slope[freedom];
      } else if (restraint instanceof BoundaryCondition.Spring spring) {
        gradient[settlement.downward()] += model.p[spring.stiffness()] * motion[freedom];
      }
    }
    Arrays.fill(motion, 0);
    Arrays.fill(byDisplacement, 0);
  }

  /** Adds a multiple of the gradient to some slots of another, and clears it. */
  void deliver(double weight, int[] slots, double[] target) {
    for (int slot : slots) {
      target[slot] += weight * gradient[slot];
    }
    Arrays.fill(gradient, 0);
  }
}
