package org.betaframe.mechanics.solver.secondorder;

import java.util.Arrays;
import org.betaframe.mechanics.element.BeamColumn;
import org.betaframe.mechanics.equations.Adjoint;
import org.betaframe.mechanics.equations.Assembler;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.FrameWorkspace;
import org.betaframe.mechanics.solver.LoadFactor;
import org.betaframe.mechanics.solver.TieStates;

/**
 * The least positive λ for which K + λ G is singular, where G is the geometric stiffness of the
 * first-order axial forces. Bisection on definiteness brackets it, so no lower mode can be missed,
 * and inverse iteration from just below gives the mode φ and λ = −φᵀKφ / φᵀGφ. A slack tie is no
 * part of K, unless it would catch the sway.
 */
final class Buckling extends FrameWorkspace implements LoadFactor {
  /** A compression below this share of the frame's largest force is round-off. */
  private static final double ROUND_OFF = 1e-9;

  private static final int DOUBLINGS = 40;

  final ElasticFrame frame;
  private final Assembler equations;
  private final double[] firstOrder;
  final double[] mode;
  private final double[] push;
  private final TieStates ties;
  private double factor;

  Buckling(Discretisation discretisation) {
    super(discretisation.slots(), discretisation.linear().newSolver());
    frame = new ElasticFrame(discretisation.mesh(), p);
    equations = frame.equations;
    ties = new TieStates(discretisation.mesh().frame, frame, p);
    firstOrder = equations.newVector();
    mode = equations.newVector();
    push = equations.newVector();
  }

  @Override
  protected Outcome analyse(int changedRoles) {
    ties.follow(firstOrder());
    if (!frame.solveFirstOrder()) {
      return ElasticFrame.ILL_CONDITIONED;
    }
    DenseVectors.copy(equations.displacements, firstOrder);
    double low = 0;
    double high = Math.PI * Math.PI / largestCompression();
    ties.catchSway();
    for (int i = 0; Double.isFinite(high) && frame.isStable(high, false); i++) {
      low = high;
      high = i < DOUBLINGS ? 2 * high : Double.POSITIVE_INFINITY;
    }
    factor = high;
    DenseVectors.copy(equations.probe(), mode);
    for (double width = 2e-2; Double.isFinite(high) && width > 1e-13; width /= 100) {
      while (high - low > width * high) {
        double middle = (low + high) / 2;
        if (frame.isStable(middle, false)) {
          low = middle;
        } else {
          high = middle;
        }
      }
      if (iterate(low) && factor <= high * (1 + 1e-9)) {
        break;
      }
      factor = high;
    }
    return SOLVED;
  }

  /** The largest kL² of any member in compression; 0 if there is none. */
  private double largestCompression() {
    double scale = 0;
    for (BeamColumn element : frame.beams) {
      scale = Math.max(scale, element.forceScale());
    }
    double largest = 0;
    for (int e = 0; e < frame.beams.size(); e++) {
      double compression = frame.extremeAxial(e, true);
      if (compression * frame.beams.get(e).referenceForce() > ROUND_OFF * scale) {
        largest = Math.max(largest, compression);
      }
    }
    return largest;
  }

  /** Improves the mode and the factor with a shift just below it; true if they have converged. */
  private boolean iterate(double shift) {
    frame.isStable(shift, false);
    frame.impose(1, false);
    double last = 0;
    for (int i = 0; i < 12; i++) {
      geometricForces();
      double before = DenseVectors.dot(mode, push);
      DenseVectors.copy(push, mode);
      equations.solve(mode);
      factor = shift - before / DenseVectors.dot(mode, push);
      DenseVectors.scale(mode, 1 / DenseVectors.largest(mode));
      if (Math.abs(factor - last) <= 1e-14 * factor) {
        return factor >= shift;
      }
      last = factor;
    }
    return false;
  }

  private void geometricForces() {
    Arrays.fill(push, 0);
    for (BeamColumn element : frame.beams) {
      element.addGeometricForces(mode, push);
    }
  }

  @Override
  public double value() {
    requireSolved();
    return factor;
  }

  /** φᵀ(K + λ G)φ stays zero, while G changes with the first-order solution. */
  @Override
  public void addGradient(double weight, double[] gradient) {
    requireSolved();
    if (Double.isInfinite(factor)) {
      return;
    }
    Adjoint adjoint = frame.adjoint;
    frame.impose(1, false);
    geometricForces();
    double geometric = DenseVectors.dot(mode, push);
    equations.settle(0);
    DenseVectors.copy(mode, equations.displacements);
    frame.impose(factor, false);
    equations.respond(false);
    DenseVectors.copy(mode, adjoint.motion);
    adjoint.gather(0, false, gathered);
    for (BeamColumn element : frame.beams) {
      element.weighGeometricWork(factor);
    }
    ties.follow(firstOrder());
    equations.settle(1);
    DenseVectors.copy(firstOrder, equations.displacements);
    frame.isStable(0, false);
    adjoint.balance();
    adjoint.gather(1, true, gathered);
    ties.catchSway();
    deliver(-weight / geometric, gradient);
  }
}
