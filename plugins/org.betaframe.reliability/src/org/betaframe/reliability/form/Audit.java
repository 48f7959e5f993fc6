package org.betaframe.reliability.form;

import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.norm;
import static org.betaframe.reliability.Vectors.plus;
import static org.betaframe.reliability.Vectors.times;
import static org.betaframe.reliability.Vectors.unit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Looks for failure that the searches missed, from points that owe nothing to the tangent at the
 * median.
 *
 * <p>It visits a sphere a little wider than β along every axis and some oblique rays. A point that
 * fails there, and not behind a known design point, starts a new search. So does a safe point whose
 * own slope leads to the surface elsewhere: that finds a branch which governs in a wide region,
 * even if it fails in only a narrow one.
 */
final class Audit {
  /** The oblique rays, in opposite pairs, move all variables at once. */
  private static final int PAIRS = 6;

  /** Further axes would cost more than the search itself, and are left to the oblique rays. */
  private static final int AXES = 24;

  /** With many variables an oblique ray is made longer, so that each still moves about this far. */
  private static final double EACH_VARIABLE = 1.5;

  /** A slope within 32° of a design point's direction leads back to that point. */
  private static final double LEADS_BACK = 0.85;

  /** Two directions within 18° of each other lead the same way. */
  private static final double ALIKE = 0.95;

  /** Curvature may bring the surface this far in front of a tangent plane without a new valley. */
  private static final double BULGE = 0.5;

  /** The steps along the sphere after which a slope that has not settled is searched in full. */
  private static final int STEPS = 4;

  private final Surface surface;
  private final Exploration exploration;
  private final double radius;
  private final List<double[]> followed = new ArrayList<>();

  /** The exploration knows the design points so far, and receives the new ones. */
  Audit(Surface surface, Exploration exploration, double radius) {
    this.surface = surface;
    this.exploration = exploration;
    this.radius = radius;
  }

  /** Returns the points of the surface that it met and that no design point accounts for. */
  List<double[]> run() {
    List<double[]> strays = new ArrayList<>();
    for (double[] ray : new Directions(surface.dimension()).star(PAIRS, AXES)) {
      boolean axis = Arrays.stream(ray).anyMatch(component -> Math.abs(component) == 1);
      double length = axis ? radius : Math.max(radius, EACH_VARIABLE * Math.sqrt(ray.length));
      Probe probe = surface.probe(times(length, ray));
      if (probe.value() > 0) {
        follow(probe);
      } else if (!isAccountedFor(probe.u()) && isFinite(probe.u())) {
        double[] crossing = surface.crossing(probe.u());
        exploration.descend(surface.probe(crossing));
        strays.add(crossing);
      }
    }
    exploration.pursueNearerPoints();
    return strays.stream().filter(u -> norm(u) < radius && !isAccountedFor(u)).toList();
  }

  /** Far out, a variable may overflow, which says nothing of the structure. */
  private boolean isFinite(double[] u) {
    return Arrays.stream(Surface.physical(surface.joint(), u)).allMatch(Double::isFinite);
  }

  private boolean isAccountedFor(double[] u) {
    return exploration.knowsAny(known -> dot(known.direction(), u) > known.distance() - BULGE)
        || surface.rangeEnds().cover(u);
  }

  /**
   * Goes downhill along the sphere, until that leads back, settles outside the surface, or meets
   * it.
   */
  private void follow(Probe start) {
    Probe probe = start;
    for (int step = 0; step < STEPS && probe.value() > 0; step++) {
      double[] downhill = probe.downhill();
      if (!probe.isUsable()
          || exploration.knowsAny(known -> dot(known.direction(), downhill) > LEADS_BACK)
          || (step == 0 && followed.stream().anyMatch(earlier -> dot(earlier, downhill) > ALIKE))
          || (dot(unit(probe.u()), downhill) > LEADS_BACK && probe.linearBeta() > radius + BULGE)) {
        return;
      }
      followed.add(downhill);
      probe =
          surface.probe(
              times(radius, step == 0 ? downhill : unit(plus(unit(probe.u()), 1, downhill))));
    }
    if (!isAccountedFor(probe.u()) && probe.linearBeta() < radius + BULGE) {
      exploration.descend(probe);
    }
  }
}
