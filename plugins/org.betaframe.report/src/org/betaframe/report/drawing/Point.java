package org.betaframe.report.drawing;

/** A point or a vector in a plane. */
public record Point(double x, double y) {
  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  public Point plus(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  /** This point moved by a multiple of a vector. */
  public Point plus(Point direction, double distance) {
    return new Point(x + direction.x * distance, y + direction.y * distance);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public Point unit() {
    double length = length();
    return length > 0 ? times(1 / length) : new Point(1, 0);
  }

  /** Turned a quarter to the right, where y points down. */
  public Point normal() {
    return new Point(-y, x);
  }

  public Point towards(Point other, double fraction) {
    return plus(other.minus(this), fraction);
  }

  /** The distance to the nearest point of a segment. */
  public double distanceTo(Point start, Point end) {
    Point run = end.minus(start);
    double fraction = run.dot(run) > 0 ? minus(start).dot(run) / run.dot(run) : 0;
    return minus(start.towards(end, Math.max(0, Math.min(1, fraction)))).length();
  }
}
