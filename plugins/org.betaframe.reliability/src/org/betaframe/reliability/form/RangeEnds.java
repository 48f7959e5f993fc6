package org.betaframe.reliability.form;

import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.norm;

import java.util.List;

/**
 * The places where a value leaves its range, as a normal strength does at zero. The caller counts
 * all beyond them as failure. A limit state grows steep just before one and has no value after it,
 * so a search that follows it there crawls, and learns nothing.
 */
record RangeEnds(List<double[]> points) {
  /** In standard deviations: what lies this near an end is all but at it. */
  private static final double NEAR = 0.5;

  /** How near to an end the first search of a surface goes, and how near all others. */
  static final double CLOSELY = 0.002;

  static final double ROUGHLY = 0.1;

  /** A step goes at most this share of the way to an end. */
  private static final double APPROACH = 0.85;

  /** Whether a point lies past, or all but at, an end. */
  boolean cover(double[] u) {
    return lieWithin(u, NEAR);
  }

  boolean lieWithin(double[] u, double room) {
    for (double[] end : points) {
      if (dot(end, u) > norm(end) * (norm(end) - room)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The distance at which the tangent of a probe fails along an end that it has reached; infinite
   * if it has reached none.
   */
  double failureAlong(Probe probe) {
    double nearest = Double.POSITIVE_INFINITY;
    for (double[] end : points) {
      double distance = norm(end);
      if (probe.isUsable() && Math.abs(dot(end, probe.u()) / distance - distance) < ROUGHLY) {
        double into = dot(end, probe.downhill()) / distance;
        double aside = Math.max(0, probe.linearBeta() - into * distance);
        nearest =
            Math.min(
                nearest,
                aside == 0
                    ? distance
                    : Math.hypot(distance, aside / Math.sqrt(Math.max(0, 1 - into * into))));
      }
    }
    return nearest;
  }

  /** The share of a step that may be taken: 0 if it leads into an end that is already so near. */
  double allowed(double[] u, double[] step, double near) {
    double share = 1;
    for (double[] end : points) {
      double distance = norm(end);
      double room = distance - dot(end, u) / distance;
      double advance = dot(end, step) / distance;
      if (room >= 0 && advance > room) {
        share = Math.min(share, room < near ? 0 : APPROACH * room / advance);
      }
    }
    return share;
  }
}
