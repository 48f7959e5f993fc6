package org.betaframe.report.elevation;

import java.util.List;
import org.betaframe.study.structure.SpaceVector;

/** A point or a vector in the frame's axes. */
public record SpacePoint(double x, double y, double z) {
  static final List<SpacePoint> AXES =
      List.of(new SpacePoint(1, 0, 0), new SpacePoint(0, 1, 0), new SpacePoint(0, 0, 1));

  static SpacePoint atMean(SpaceVector vector) {
    return new SpacePoint(vector.x().atMean(), vector.y().atMean(), vector.z().atMean());
  }

  /** This point moved by a multiple of a vector. */
  SpacePoint plus(SpacePoint direction, double distance) {
    return new SpacePoint(
        x + direction.x * distance, y + direction.y * distance, z + direction.z * distance);
  }

  SpacePoint minus(SpacePoint other) {
    return plus(other, -1);
  }

  SpacePoint times(double factor) {
    return new SpacePoint(x * factor, y * factor, z * factor);
  }

  double dot(SpacePoint other) {
    return x * other.x + y * other.y + z * other.z;
  }

  SpacePoint cross(SpacePoint other) {
    return new SpacePoint(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  SpacePoint unit() {
    return times(1 / length());
  }

  public SpacePoint towards(SpacePoint other, double fraction) {
    return plus(other.minus(this), fraction);
  }
}
