package org.betaframe.reliability.form;

import static org.betaframe.reliability.Vectors.across;
import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.norm;
import static org.betaframe.reliability.Vectors.plus;
import static org.betaframe.reliability.Vectors.unit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a nearest point from a saddle, at which a search along a line of symmetry also stops.
 *
 * <p>At a minimum the Hessian of the Lagrangian is positive on the tangent plane. Lanczos' method
 * tests that with one gradient a step, and needs two or three steps on a mildly curved surface,
 * however many variables there are.
 */
final class Saddle {
  private static final double STEP = 1e-3;
  private static final int MOST_STEPS = 20;

  private Saddle() {}

  /** A unit tangent along which the surface comes nearer to the origin, if there is one. */
  static double @Nullable [] escape(Surface surface, Probe point) {
    int n = surface.dimension();
    double lambda = point.linearBeta() / point.steepness();
    List<double[]> basis = new ArrayList<>(List.of(point.downhill()));
    double[] residual = across(new Directions(n).next(), point.downhill());
    double[] conjugate = new double[n];
    double pivot = 1;
    // The most that the first vector can hold of a direction of negative curvature.
    double hidden = 1;
    for (int k = 0; k < Math.min(n - 1, MOST_STEPS); k++) {
      double coupling = k == 0 ? 0 : norm(residual);
      double[] v = unit(residual);
      Probe moved = surface.probe(plus(point.u(), STEP, v));
      if (!moved.isUsable()) {
        return null;
      }
      residual = plus(v, lambda / STEP, plus(moved.gradient(), -1, point.gradient()));
      conjugate = plus(v, -coupling / pivot, conjugate);
      pivot = dot(v, residual) - coupling * coupling / pivot;
      if (pivot < 1e-6) {
        return pivot < -1e-3 ? unit(conjugate) : null;
      }
      basis.add(v);
      for (double[] known : basis) {
        residual = across(residual, known);
      }
      hidden *= norm(residual) / pivot;
      if (hidden < 0.01 / Math.sqrt(n)) {
        break;
      }
    }
    return null;
  }
}
