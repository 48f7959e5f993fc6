package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.FrameMember;

/**
 * One member between its nodes: its stiffness, the forces that the nodes exert on it, and their
 * derivatives. It works with the elongation and the end rotations relative to the chord, which a
 * rigid motion leaves at zero. Arrays of six hold x, y and rotation of the start, then of the end.
 */
final class Span {
  final FrameMember member;
  final Axis axis;
  final SpanLoads loads;
  private final Slots slots;
  private final double[] p;

  // End moments per end rotation, in units of EI/L.
  private final double k11;
  private final double k12;
  private final double k22;

  // The end displacements, in the member's axes.
  private double elongation;
  private double sway;
  private double startBend;
  private double endBend;

  // What the nodes exert on the member, in its axes.
  double startAlong;
  double startAcross;
  double startMoment;
  private double endAlong;
  private double endAcross;
  private double endMoment;

  Span(Layout layout, Slots slots, int index, double[] parameters) {
    Frame frame = layout.frame;
    member = frame.members().get(index);
    axis = new Axis(frame.nodes().get(member.start()), frame.nodes().get(member.end()));
    loads = new SpanLoads(layout.memberLoads(index), axis, slots, parameters);
    this.slots = slots;
    p = parameters;
    k11 = member.hingedStart() ? 0 : member.hingedEnd() ? 3 : 4;
    k22 = member.hingedEnd() ? 0 : member.hingedStart() ? 3 : 4;
    k12 = member.hingedStart() || member.hingedEnd() ? 0 : 2;
    axis.measure(p);
  }

  /** The frame's index of one of the member's six freedoms. */
  int freedom(int i) {
    return i < 3 ? 3 * member.start() + i : 3 * member.end() + i - 3;
  }

  /** Writes the lower triangle of the global stiffness matrix, row by row. */
  void stiffness(double[] triangle, double[] scratchIn, double[] scratchOut) {
    for (int i = 0, place = 0; i < 6; i++) {
      Arrays.fill(scratchIn, 0);
      scratchIn[i] = 1;
      deform(scratchIn, false);
      endForces(scratchOut);
      for (int j = 0; j <= i; j++) {
        triangle[place++] = scratchOut[j];
      }
    }
  }

  /** Finds the end forces from global end displacements, with or without the integrated loads. */
  void deform(double[] ends, boolean loaded) {
    deform(ends, loaded, p[member.axialStiffness()], p[member.bendingStiffness()]);
  }

  void deform(double[] ends, boolean loaded, double axialStiffness, double bendingStiffness) {
    double perLength = 1 / axis.length;
    elongation = axis.along(ends[3] - ends[0], ends[4] - ends[1]);
    sway = axis.across(ends[3] - ends[0], ends[4] - ends[1]);
    startBend = ends[2] - sway * perLength;
    endBend = ends[5] - sway * perLength;
    double flexural = bendingStiffness * perLength;
    endAlong = axialStiffness * perLength * elongation;
    startAlong = -endAlong;
    startMoment = flexural * (k11 * startBend + k12 * endBend);
    endMoment = flexural * (k12 * startBend + k22 * endBend);
    if (loaded) {
      startMoment -=
          released(clampedStart(), clampedEnd(), member.hingedStart(), member.hingedEnd());
      endMoment -= released(clampedEnd(), clampedStart(), member.hingedEnd(), member.hingedStart());
    }
    startAcross = (startMoment + endMoment) * perLength;
    endAcross = -startAcross;
    if (loaded) {
      startAlong -= loads.along0 - loads.along1;
      endAlong -= loads.along1;
      startAcross -= loads.across0 - loads.across1;
      endAcross -= loads.across1;
    }
  }

  /** The moment that the loads put on the start's node if both ends are clamped. */
  private double clampedStart() {
    return axis.length * (loads.across1 - 2 * loads.across2 + loads.across3);
  }

  private double clampedEnd() {
    return axis.length * (loads.across3 - loads.across2);
  }

  /** A hinge carries half of its clamped moment over to the other end. */
  private static double released(double near, double far, boolean nearHinged, boolean farHinged) {
    return nearHinged ? 0 : farHinged ? near - far / 2 : near;
  }

  /** Writes what the nodes exert on the member, in global axes. */
  void endForces(double[] forces) {
    forces[0] = axis.x(startAlong, startAcross);
    forces[1] = axis.y(startAlong, startAcross);
    forces[2] = startMoment;
    forces[3] = axis.x(endAlong, endAcross);
    forces[4] = axis.y(endAlong, endAcross);
    forces[5] = endMoment;
  }

  /** As {@link #pullBack}, for weights on the global end forces. */
  void pullBackGlobal(double[] weights, double[] gradient) {
    for (int i = 0; i < 6; i += 3) {
      double along = axis.along(weights[i], weights[i + 1]);
      double across = axis.across(weights[i], weights[i + 1]);
      weights[i] = along;
      weights[i + 1] = across;
      axis.byAngle +=
          i == 0
              ? across * startAlong - along * startAcross
              : across * endAlong - along * endAcross;
    }
    pullBack(weights, gradient);
  }

  /**
   * Differentiates a weighted sum of the end forces in the member's axes, by {@link #deform} in
   * reverse. Adds the derivatives at fixed displacements to the gradient, and replaces the weights
   * by the derivatives with respect to the global end displacements.
   */
  void pullBack(double[] weights, double[] gradient) {
    double perLength = 1 / axis.length;
    double byTension = weights[3] - weights[0];
    double byChord = (weights[1] - weights[4]) * perLength;
    double byStart = member.hingedStart() ? 0 : weights[2] + byChord;
    double byEnd = member.hingedEnd() ? 0 : weights[5] + byChord;
    axis.byLength -= byChord * (startMoment + endMoment) * perLength;

    double byClampedStart = member.hingedStart() ? byEnd / 2 : -byStart;
    double byClampedEnd = member.hingedEnd() ? byStart / 2 : -byEnd;
    axis.byLength += (byClampedStart * clampedStart() + byClampedEnd * clampedEnd()) * perLength;
    double a = byClampedStart * axis.length;
    double b = byClampedEnd * axis.length;
    loads.displace(
        -weights[0],
        weights[0] - weights[3],
        -weights[1],
        weights[1] - weights[4] + a,
        -2 * a - b,
        a + b);
    loads.addWorkGradient(1, true, gradient);

    double axialStiffness = p[member.axialStiffness()];
    double bendingStiffness = p[member.bendingStiffness()];
    double startShape = (k11 * byStart + k12 * byEnd) * perLength;
    double endShape = (k12 * byStart + k22 * byEnd) * perLength;
    double byAxialStiffness = byTension * elongation * perLength;
    double byBendingStiffness = startShape * startBend + endShape * endBend;
    slots.add(gradient, member.axialStiffness(), byAxialStiffness);
    slots.add(gradient, member.bendingStiffness(), byBendingStiffness);

    double byElongation = byTension * axialStiffness * perLength;
    double bySway = -bendingStiffness * (startShape + endShape) * perLength;
    axis.byLength -=
        (byAxialStiffness * axialStiffness + byBendingStiffness * bendingStiffness + bySway * sway)
            * perLength;
    axis.byAngle += byElongation * sway - bySway * elongation;
    axis.flush(slots, gradient);

    weights[3] = axis.x(byElongation, bySway);
    weights[4] = axis.y(byElongation, bySway);
    weights[0] = -weights[3];
    weights[1] = -weights[4];
    weights[2] = bendingStiffness * startShape;
    weights[5] = bendingStiffness * endShape;
  }
}
