package org.betaframe.mechanics.solver.linear;

import org.betaframe.mechanics.model.Coordinates;
import org.betaframe.mechanics.model.FrameNode;
import org.betaframe.mechanics.model.LoadAxis;

/** A member's length and direction, and the derivatives that are gathered with respect to them. */
final class Axis {
  private final FrameNode start;
  private final FrameNode end;
  double length;
  double cos;
  double sin;
  double byLength;
  double byAngle;

  Axis(FrameNode start, FrameNode end) {
    this.start = start;
    this.end = end;
  }

  void measure(double[] p) {
    double dx = Coordinates.difference(p[start.x()], p[end.x()]);
    double dy = Coordinates.difference(p[start.y()], p[end.y()]);
    length = Math.sqrt(dx * dx + dy * dy);
    cos = dx / length;
    sin = dy / length;
  }

  /** The component of a global vector along the member. */
  double along(double x, double y) {
    return cos * x + sin * y;
  }

  /** The component of a global vector a quarter turn anticlockwise from the member. */
  double across(double x, double y) {
    return cos * y - sin * x;
  }

  double along(LoadAxis direction) {
    return direction.along(cos, sin);
  }

  double across(LoadAxis direction) {
    return direction.across(cos, sin);
  }

  double x(double along, double across) {
    return cos * along - sin * across;
  }

  double y(double along, double across) {
    return sin * along + cos * across;
  }

  /** Passes the gathered derivatives on to the coordinates, and clears them. */
  void flush(Slots slots, double[] gradient) {
    double byX = x(byLength, byAngle / length);
    double byY = y(byLength, byAngle / length);
    slots.add(gradient, end.x(), byX);
    slots.add(gradient, start.x(), -byX);
    slots.add(gradient, end.y(), byY);
    slots.add(gradient, start.y(), -byY);
    byLength = 0;
    byAngle = 0;
  }
}
