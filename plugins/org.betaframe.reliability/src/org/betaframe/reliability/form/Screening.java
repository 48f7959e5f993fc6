package org.betaframe.reliability.form;

import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.plus;
import static org.betaframe.reliability.Vectors.times;
import static org.betaframe.reliability.Vectors.unit;

import java.util.List;
import java.util.function.Predicate;

/** The cheap test that a mode stays safe throughout a ball, which spares it a full search. */
final class Screening {
  private static final int STEPS = 5;

  /** The share of its distance to which a probe without a value is drawn in, and how often. */
  private static final double RETREAT = 0.9;

  private static final int RETREATS = 4;

  /**
   * Callers add half a deviation to the radius that matters, and a tangent may put the surface half
   * of that inside it.
   */
  private static final double SLACK = 0.25;

  private Screening() {}

  /**
   * Follows G downhill on the sphere of this radius, from each valley that the tangent in physical
   * space foresees. True only if it settles everywhere with the surface still about outside.
   */
  static boolean isClear(Surface surface, double radius) {
    return isClear(surface, radius, u -> false);
  }

  /**
   * The same for a mode that has no value where the whole fails in another way, as the forces of a
   * collapsed frame have none. There its tangent is read from further inside.
   */
  static boolean isClear(Surface surface, double radius, Predicate<double[]> failsOtherwise) {
    Probe origin = surface.origin();
    Directions directions = new Directions(surface.dimension());
    if (!origin.isUsable()
        || surface.nearZeros(radius).stream().anyMatch(u -> surface.value(u) < 0)) {
      return false;
    }
    List<double[]> valleys = new PhysicalTangent(surface.joint(), origin).lowPoints(radius);
    // Start a little aside, or a line of symmetry could hide a nearer point.
    return valleys.stream()
        .limit(3)
        .allMatch(
            u ->
                settlesOutside(
                    surface, plus(unit(u), 0.15, directions.next()), radius, failsOtherwise));
  }

  private static boolean settlesOutside(
      Surface surface, double[] start, double radius, Predicate<double[]> failsOtherwise) {
    double[] direction = unit(start);
    for (int step = 0; step < STEPS; step++) {
      Probe probe = surface.probe(times(radius, direction));
      for (int back = 0;
          back < RETREATS && Double.isNaN(probe.value()) && failsOtherwise.test(probe.u());
          back++) {
        probe = surface.probe(times(RETREAT, probe.u()));
      }
      if (!(probe.isUsable() && probe.linearBeta() > radius - SLACK)) {
        return false;
      }
      double alignment = dot(direction, probe.downhill());
      if (alignment > (probe.gap() > radius ? 0.9 : 0.97)) {
        return true;
      }
      direction = unit(plus(direction, step == 0 ? 2 : 1, probe.downhill()));
    }
    return false;
  }
}
