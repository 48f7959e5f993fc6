package org.betaframe.mechanics.solver.nonlinear;

import org.betaframe.mechanics.model.Coordinates;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.FrameNode;
import org.betaframe.mechanics.model.LoadAxis;

/** A member before it deforms, and the derivatives that are gathered by its length and angle. */
final class Span {
  final int index;
  final FrameMember member;
  double length;
  double cos;
  double sin;
  double byLength;
  double byAngle;

  private final FrameNode start;
  private final FrameNode end;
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

  double along(LoadAxis direction) {
    return direction.along(cos, sin);
  }

  double across(LoadAxis direction) {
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
