package org.betaframe.mechanics.solver.nonlinear;

import java.util.Arrays;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.LoadFactor;

/**
 * The least positive λ for which K + λ G is singular, where G is the geometric stiffness of the
 * first-order axial forces. Bisection on definiteness brackets it, so no lower mode can be missed,
 * and inverse iteration from just below gives the mode φ and λ = −φᵀKφ / φᵀGφ.
 */
final class Buckling extends Workspace implements LoadFactor {
  /** A compression below this share of the frame's largest force is round-off. */
  private static final double ROUND_OFF = 1e-9;

  private static final int DOUBLINGS = 40;

  final ElasticFrame frame;
  private final Model<BeamColumn> model;
  private final double[] firstOrder;
  private final double[] mode;
  private final double[] push;
  private final double[] probe;
  private double factor;

  Buckling(Plan plan) {
    super(plan);
    frame = new ElasticFrame(plan.mesh(), p);
    model = frame.model;
    firstOrder = model.newVector();
    mode = model.newVector();
    push = model.newVector();
    probe = Vectors.probe(mode.length);
    Arrays.fill(probe, plan.mesh().equations, probe.length, 0);
  }

  @Override
  Outcome analyse() {
    if (!frame.solveFirstOrder()) {
      return ElasticFrame.ILL_CONDITIONED;
    }
    Vectors.copy(model.displacements, firstOrder);
    double low = 0;
    double high = Math.PI * Math.PI / largestCompression();
    for (int i = 0; Double.isFinite(high) && frame.isStable(high, false); i++) {
      low = high;
      high = i < DOUBLINGS ? 2 * high : Double.POSITIVE_INFINITY;
    }
    factor = high;
    Vectors.copy(probe, mode);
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
    for (BeamColumn element : model.elements) {
      double[] forces = element.forces;
      scale = Math.max(scale, Math.abs(forces[Element.STRETCH]));
      scale = Math.max(scale, Math.abs(forces[Element.START]) / element.span.length);
    }
    double largest = 0;
    for (int e = 0; e < model.elements.size(); e++) {
      double compression = frame.extremeAxial(e, true);
      if (compression * model.elements.get(e).span.referenceForce() > ROUND_OFF * scale) {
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
      double before = Vectors.dot(mode, push);
      Vectors.copy(push, mode);
      model.matrix.solve(mode);
      factor = shift - before / Vectors.dot(mode, push);
      Vectors.scale(mode, 1 / Vectors.largest(mode));
      if (Math.abs(factor - last) <= 1e-14 * factor) {
        return factor >= shift;
      }
      last = factor;
    }
    return false;
  }

  private void geometricForces() {
    Arrays.fill(push, 0);
    for (BeamColumn element : model.elements) {
      element.respondGeometrically(mode);
      element.scatter(element.forces, push);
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
    double geometric = Vectors.dot(mode, push);
    model.settle(0);
    Vectors.copy(mode, model.displacements);
    frame.impose(factor, false);
    model.respond(false);
    Vectors.copy(mode, adjoint.motion);
    adjoint.gather(0, false);
    for (BeamColumn element : model.elements) {
      double[] shape = element.deformations;
      element.byForce[Element.STRETCH] =
          factor * element.length * BeamColumn.meanProduct(shape, shape);
      element.byForce[Element.BUBBLE] =
          3 * factor * element.length * BeamColumn.slopeProduct(shape, shape);
    }
    model.settle(1);
    Vectors.copy(firstOrder, model.displacements);
    frame.isStable(0, false);
    adjoint.balance();
    adjoint.gather(1, true);
    adjoint.deliver(-weight / geometric, plan.varying(), gradient);
  }
}
