package org.betaframe.reliability.form;

import static org.betaframe.reliability.Vectors.across;
import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.norm;
import static org.betaframe.reliability.Vectors.plus;
import static org.betaframe.reliability.Vectors.times;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The local search for a stationary point of the distance on a smooth surface.
 *
 * <p>It takes the iHLRF steps of Zhang and Der Kiureghian (1995), with an Armijo search on the
 * merit ½|u|² + c·|G|. Near the surface it learns the curvature, which turns them into the steps of
 * sequential quadratic programming: these neither crawl nor cycle. All its tests are distances in
 * standard space, so the scale of g plays no part.
 */
final class Descent {
  /** Where the search stopped, and whether that point is stationary, or the end of a range. */
  record End(Probe probe, boolean converged, boolean outOfRange) {}

  private static final int ITERATIONS = 80;
  private static final double GAP_TOLERANCE = 1e-6;
  private static final double ALIGNMENT_TOLERANCE = 1e-4;
  private static final double FARTHEST = 1e6;

  private final Surface surface;
  private final double nearEnd;
  private final Metric metric = new Metric();

  private Descent(Surface surface, double nearEnd) {
    this.nearEnd = nearEnd;
    this.surface = surface;
  }

  /** Whether the search has come well past the horizon without meeting the surface. */
  static boolean isOutOfSight(Probe probe, double horizon) {
    return probe.value() > 0 && norm(probe.u()) > 2 * horizon && probe.linearBeta() > 2 * horizon;
  }

  /**
   * It also stops, unconverged, at a point that is {@code settled}: one that leads nowhere new. It
   * goes no nearer than {@code nearEnd} to the end of a range.
   */
  static End from(
      Surface surface, Probe start, double horizon, double nearEnd, Predicate<Probe> settled) {
    return start.isUsable()
        ? new Descent(surface, nearEnd).run(start, horizon, settled)
        : new End(start, false, false);
  }

  private End run(Probe start, double horizon, Predicate<Probe> settled) {
    Probe here = start;
    int stalls = 0;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] normal = here.downhill();
      double radius = norm(here.u());
      if (Math.abs(here.gap()) <= GAP_TOLERANCE
          && norm(across(here.u(), normal))
              <= ALIGNMENT_TOLERANCE * Math.min(1, Math.max(radius, 0.01))) {
        return new End(here, true, false);
      }
      if (radius > FARTHEST || stalls >= 3 || isOutOfSight(here, horizon) || settled.test(here)) {
        break;
      }
      double[] pull = metric.solve(here.u());
      double[] push = metric.solve(normal);
      double multiplier = (here.gap() + dot(normal, pull)) / dot(normal, push);
      double[] direction = plus(times(multiplier, push), -1, pull);
      double allowed = surface.rangeEnds().allowed(here.u(), direction, nearEnd);
      if (allowed == 0) {
        return new End(here, false, true);
      }
      Probe next = lineSearch(here, direction, allowed, multiplier);
      if (next == null) {
        if (metric.isIdentity()) {
          break;
        }
        metric.reset();
        stalls++;
        continue;
      }
      double[] step = plus(next.u(), -1, here.u());
      boolean near = Math.abs(next.gap()) < 0.2 * Math.max(1, radius);
      if (near && norm(step) < 0.3 * Math.max(1, radius)) {
        double lambda = Math.max(0, next.linearBeta()) / next.steepness();
        metric.learn(step, plus(step, lambda, plus(next.gradient(), -1, here.gradient())));
      } else if (!near) {
        metric.reset();
      }
      // G has levelled out above zero.
      if (!near
          && Math.abs(next.value() - here.value()) < 1e-3 * Math.abs(here.value())
          && norm(next.u()) < Math.max(1.5 * radius, 1e-3)) {
        stalls++;
      }
      here = next;
    }
    return new End(here, false, false);
  }

  private @Nullable Probe lineSearch(
      Probe here, double[] direction, double allowed, double multiplier) {
    double radius = norm(here.u());
    double length = norm(direction);
    double penalty = 2 * Math.max(Math.abs(multiplier), radius);
    double slope = dot(here.u(), direction) - penalty * Math.abs(here.gap());
    // A tangent plane says little about a point many standard deviations away.
    double fraction = Math.min(allowed, Math.max(4, 1.5 * radius) / length);
    for (int trial = 0; trial < 16 && fraction * length > 1e-10; trial++) {
      Probe next = surface.probe(plus(here.u(), fraction, direction));
      double wanted = 1e-4 * fraction * slope;
      double change = meritChange(here, next, penalty);
      if (change <= wanted) {
        return next;
      }
      double drift = next.value() / here.steepness() - (1 - fraction) * here.gap();
      if (trial < 2 && Math.abs(drift) < 0.5 * fraction * length) {
        // A good step along a curved surface leaves it, so return to it before judging.
        Probe corrected = surface.probe(plus(next.u(), drift, here.downhill()));
        if (meritChange(here, corrected, penalty) <= wanted) {
          return corrected;
        }
      }
      double parabola = -slope * fraction / (2 * (change - slope * fraction));
      fraction *= Double.isNaN(parabola) ? 0.5 : Math.max(0.2, Math.min(0.5, parabola));
    }
    return null;
  }

  private static double meritChange(Probe here, Probe next, double penalty) {
    if (!next.isUsable()) {
      return Double.NaN;
    }
    return dot(plus(next.u(), -1, here.u()), plus(next.u(), 1, here.u())) / 2
        + penalty * ((Math.abs(next.value()) - Math.abs(here.value())) / here.steepness());
  }
}
