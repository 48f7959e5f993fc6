package org.betaframe.mechanics.element;

import org.betaframe.mechanics.model.Coordinates;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.FrameNode;
import org.betaframe.mechanics.model.LoadAxis;
import org.betaframe.mechanics.model.Spatial;
import org.jspecify.annotations.Nullable;

/**
 * A member before it deforms, and the derivatives that are gathered by its length and angle. In a
 * space frame it lies along its own x, and only its loads know where that points.
 */
public final class MemberAxis {
  final int index;
  final FrameMember member;
  double length;
  double cos;
  double sin;

  /** Whether it is a tie that carries nothing for now. */
  boolean slack;

  double byLength;
  double byAngle;

  private final FrameNode start;
  private final FrameNode end;
  private final double[] p;

  /** Null in a plane frame. */
  private final Spatial.@Nullable Axes own;

  /** Whether it stands for a weak axis, and so takes no load along itself. */
  private final boolean isTwin;

  /** In a space frame, the member of its weak axis, which goes slack with it. */
  @Nullable MemberAxis twin;

  /** The parameters are kept, and read anew by {@link #measure}. */
  public MemberAxis(Frame frame, int index, double[] parameters) {
    this.index = index;
    member = frame.members().get(index);
    start = frame.nodes().get(member.start());
    end = frame.nodes().get(member.end());
    p = parameters;
    Spatial space = frame.space();
    own = space == null ? null : space.axes().get(index);
    isTwin = space != null && space.isTwin(index);
    measure();
  }

  void measure() {
    if (own != null) {
      length = p[own.length()];
      cos = 1;
      return;
    }
    double dx = Coordinates.difference(p[start.x()], p[end.x()]);
    double dy = Coordinates.difference(p[start.y()], p[end.y()]);
    length = Math.sqrt(dx * dx + dy * dy);
    cos = dx / length;
    sin = dy / length;
  }

  public double length() {
    return length;
  }

  double axialStiffness() {
    return slack ? 0 : tautStiffness();
  }

  double tautStiffness() {
    return p[member.axialStiffness()];
  }

  double bendingStiffness() {
    return p[member.bendingStiffness()];
  }

  double shearStiffness() {
    return p[member.shearStiffness()];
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
    if (own != null && direction.isGlobal()) {
      return isTwin ? 0 : own.along().value(direction.axis(), p);
    }
    return direction.along(cos, sin);
  }

  double across(LoadAxis direction) {
    return own != null && direction.isGlobal()
        ? own.across().value(direction.axis(), p)
        : direction.across(cos, sin);
  }

  /** Takes the derivatives by the parts of a unit load that act along the member and across it. */
  void weighDirection(LoadAxis direction, double byAlong, double byAcross, double[] gradient) {
    if (!direction.isGlobal()) {
      return;
    }
    if (own == null) {
      byAngle += across(direction) * byAlong - along(direction) * byAcross;
      return;
    }
    int along = own.along().slot(direction.axis());
    int across = own.across().slot(direction.axis());
    if (along >= 0 && !isTwin) {
      gradient[along] += byAlong;
    }
    if (across >= 0) {
      gradient[across] += byAcross;
    }
  }

  double x(double along, double across) {
    return cos * along - sin * across;
  }

  double y(double along, double across) {
    return sin * along + cos * across;
  }

  /** Passes the gathered derivatives on to the coordinates, and clears them. */
  void flush(double[] gradient) {
    if (own != null) {
      gradient[own.length()] += byLength;
    } else {
      double bySway = byAngle / length;
      double byX = x(byLength, bySway);
      double byY = y(byLength, bySway);
      gradient[end.x()] += byX;
      gradient[start.x()] -= byX;
      gradient[end.y()] += byY;
      gradient[start.y()] -= byY;
    }
    byLength = 0;
    byAngle = 0;
  }
}
