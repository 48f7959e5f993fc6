package org.betaframe.mechanics.nonlinear;

import org.betaframe.mechanics.frame.Coordinates;
import org.betaframe.mechanics.frame.Direction;
import org.betaframe.mechanics.frame.Frame;
import org.betaframe.mechanics.frame.Member;
import org.betaframe.mechanics.frame.Node;

/** A member before it deforms, and the derivatives that are gathered by its length and angle. */
final class Span {
  final int index;
  final Member member;
  double length;
  double cos;
  double sin;
  double byLength;
  double byAngle;

  private final Node start;
  private final Node end;
  private final double[] p;

  Span(Frame frame, int index, double[] parameters) {
    this.index = index;
    member = frame.members().get(index);
    start = frame.nodes().get(member.start());
    end = frame.nodes().get(member.end());
    p = parameters;
  }

  void measure() {
    double dx = Coordinates.difference(p[start.x()], p[end.x()]);
    double dy = Coordinates.difference(p[start.y()], p[end.y()]);
    length = Math.sqrt(dx * dx + dy * dy);
    cos = dx / length;
    sin = dy / length;
  }

  double axialStiffness() {
    return p[member.axialStiffness()];
  }

  double bendingStiffness() {
    return p[member.bendingStiffness()];
  }

  /** The axial force at which kL, the measure of its second-order effect, is 1. */
  double referenceForce() {
    return bendingStiffness() / (length * length);
  }

  double along(Direction direction) {
    return direction.along(cos, sin);
  }

  double across(Direction direction) {
    return direction.across(cos, sin);
  }

  /** Passes the gathered derivatives on to the coordinates, and clears them. */
  void flush(double[] gradient) {
    double byX = cos * byLength - sin * byAngle / length;
    double byY = sin * byLength + cos * byAngle / length;
    gradient[end.x()] += byX;
    gradient[start.x()] -= byX;
    gradient[end.y()] += byY;
    gradient[start.y()] -= byY;
    byLength = 0;
    byAngle = 0;
  }
}
