package org.betaframe.report.elevation;

import org.betaframe.report.drawing.Point;
import org.betaframe.study.building.Cutaway;
import org.jspecify.annotations.Nullable;

/**
 * A parallel projection that keeps the vertical upright.
 *
 * @param right with {@code up}, the unit vectors of the page
 */
public record Camera(SpacePoint right, SpacePoint up) {
  /** A direction that keeps less of its length than this points at the viewer. */
  private static final double END_ON = 0.15;

  static Camera of(Cutaway cut) {
    return switch (cut.kind()) {
      // At these angles, the members of a square grid do not hide one another.
      case WHOLE -> from(Math.toRadians(28), Math.toRadians(20));
      case PLAN, LOSSES -> new Camera(new SpacePoint(1, 0, 0), new SpacePoint(0, 0, -1));
      case ELEVATION ->
          new Camera(new SpacePoint(cut.rightX(), 0, cut.rightZ()), new SpacePoint(0, 1, 0));
    };
  }

  /** The viewer has walked from z towards x by the azimuth, and looks down by the tilt. */
  private static Camera from(double azimuth, double tilt) {
    return new Camera(
        new SpacePoint(Math.cos(azimuth), 0, -Math.sin(azimuth)),
        new SpacePoint(
            -Math.sin(azimuth) * Math.sin(tilt),
            Math.cos(tilt),
            -Math.cos(azimuth) * Math.sin(tilt)));
  }

  /** By angles in radians. It stops straight above and straight below. */
  Camera turned(double round, double over) {
    return from(
        Math.atan2(-right.z(), right.x()) + round,
        Math.max(
            -Math.PI / 2, Math.min(Math.PI / 2, Math.atan2(towardsViewer().y(), up.y()) + over)));
  }

  SpacePoint towardsViewer() {
    return right.cross(up);
  }

  /** In metres on the page, with y pointing down as pixels do. */
  Point of(SpacePoint point) {
    return new Point(point.dot(right), -point.dot(up));
  }

  /** The unit vector on the page of one in space; null if it points at the viewer. */
  @Nullable Point way(SpacePoint direction) {
    Point seen = of(direction);
    return seen.length() < END_ON ? null : seen.unit();
  }
}
