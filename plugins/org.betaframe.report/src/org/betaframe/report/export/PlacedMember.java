package org.betaframe.report.export;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.application.Realisation;
import org.betaframe.study.structure.Load;
import org.betaframe.study.structure.LocalAxes;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.SpaceVector;

/**
 * A member where it stands at one point of the variables, with its imperfection. The axes are those
 * of {@link LocalAxes}.
 */
record PlacedMember(
    double[] start, double length, double[] along, double[] across, double[] normal) {
  static PlacedMember of(Member member, UnaryOperator<Node> leaning, Realisation point) {
    Node start = leaning.apply(member.start());
    Node end = leaning.apply(member.end());
    LocalAxes axes = member.axes(start, end);
    return new PlacedMember(
        point.of(new SpaceVector(start.x(), start.y(), start.z())),
        point.of(end.from(start).length()),
        point.of(axes.along()),
        point.of(axes.across()),
        point.of(axes.normal()));
  }

  double[] at(double fraction) {
    return IntStream.range(0, 3)
        .mapToDouble(i -> start[i] + fraction * length * along[i])
        .toArray();
  }

  /** A global vector in its own axes. */
  double[] local(double[] vector) {
    return Stream.of(along, across, normal)
        .mapToDouble(axis -> axis[0] * vector[0] + axis[1] * vector[1] + axis[2] * vector[2])
        .toArray();
  }

  /** A multiple of a vector in its own axes, in the global ones. */
  double[] global(double[] vector, double factor) {
    return IntStream.range(0, 3)
        .mapToDouble(
            i -> factor * (vector[0] * along[i] + vector[1] * across[i] + vector[2] * normal[i]))
        .toArray();
  }

  /** A unit load in its own axes. */
  double[] local(Load.Direction direction) {
    return switch (direction) {
      case DOWN -> local(new double[] {0, -1, 0});
      case RIGHT -> local(new double[] {1, 0, 0});
      case FORWARD -> local(new double[] {0, 0, 1});
      case ALONG -> new double[] {1, 0, 0};
      case ACROSS -> new double[] {0, -1, 0};
      case SIDEWAYS -> new double[] {0, 0, 1};
    };
  }
}
