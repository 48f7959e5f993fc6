package org.betaframe.mechanics.solver.linear;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.model.BoundaryCondition;
import org.betaframe.mechanics.model.Coordinates;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Spatial;
import org.betaframe.mechanics.solver.Mesh;

/**
 * The links between {@link SpaceBodies}, at the current parameters. A row is the work of the forces
 * and moments that its link puts on the two bodies.
 */
final class SpaceMechanisms extends MechanismSearch {
  /** Where the entries of the link's node and of its carrier begin in a row. */
  private static final int OWN = 0;

  private static final int CARRIER = 6;

  private final Mesh mesh;
  private final Spatial space;
  private final SpaceBodies bodies;
  private final double[] p;
  private final double[] radius;

  SpaceMechanisms(Mesh mesh, SpaceBodies bodies, double[] parameters) {
    super(bodies.numbering, bodies.equations, 12);
    this.mesh = mesh;
    this.bodies = bodies;
    space = requireNonNull(mesh.frame.space());
    p = parameters;
    radius = new double[bodies.body.length];
  }

  @Override
  void writeRows() {
    Arrays.fill(radius, 0);
    double shortest = Double.POSITIVE_INFINITY;
    double farthest = 0;
    for (int m = 0; m < space.members(); m++) {
      FrameMember member = mesh.frame.members().get(m);
      double length = p[space.axes().get(m).length()];
      shortest = Math.min(shortest, length);
      for (int node : new int[] {member.start(), member.end()}) {
        int body = bodies.body[node];
        radius[body] =
            Math.max(radius[body], Math.max(length, DenseVectors.largest(offset(body, node))));
        for (int axis = 0; axis < 3; axis++) {
          farthest = Math.max(farthest, Math.abs(coordinate(node, axis)));
        }
      }
    }
    Arrays.fill(doubt, Coordinates.roundOff(farthest, 0) / shortest);
    for (int k = 0; k < rows.length; k++) {
      Arrays.fill(rows[k], 0);
      writeRow(bodies.links.get(k), rows[k]);
      double largest = DenseVectors.largest(rows[k]);
      DenseVectors.scale(rows[k], largest > 0 ? 1 / largest : 0);
    }
  }

  private void writeRow(SpaceBodies.Link link, double[] row) {
    int node = link.node();
    int carrier = link.carrier();
    switch (link.keeps()) {
      case LENGTH -> {
        double[] along = space.axes().get(link.which()).along().values(p);
        push(row, OWN, node, along, 1);
        push(row, CARRIER, carrier, along, -1);
      }
      case START, END -> {
        Spatial.Axes axes = space.axes().get(link.which());
        boolean start = link.keeps() == SpaceBodies.Keeps.START;
        push(row, OWN, node, axes.across().values(p), -1);
        push(row, CARRIER, carrier, axes.across().values(p), 1);
        turn(
            row,
            start ? CARRIER : OWN,
            start ? carrier : node,
            axes.normal().values(p),
            p[axes.length()]);
      }
      case TWIST -> {
        double[] along = space.axes().get(link.which()).along().values(p);
        turn(row, OWN, node, along, 1);
        turn(row, CARRIER, carrier, along, -1);
      }
      case SUPPORT, SPIN, FLOOR -> writeFreedom(link, Freedom.IN_SPACE.get(link.which()), row);
    }
  }

  private void writeFreedom(SpaceBodies.Link link, Freedom freedom, double[] row) {
    int node = link.node();
    double[] direction = new double[3];
    direction[freedom.axis()] =
        link.keeps() != SpaceBodies.Keeps.SUPPORT || mesh.isRestrained(node, freedom, p) ? 1 : 0;
    if (mesh.condition(node, freedom) instanceof BoundaryCondition.Sloped sloped) {
      direction[freedom.crosswise().axis()] = -p[sloped.ratio()];
    }
    boolean floor = link.keeps() == SpaceBodies.Keeps.FLOOR;
    if (freedom.isRotation()) {
      turn(row, OWN, node, direction, 1);
      if (floor) {
        turn(row, CARRIER, link.carrier(), direction, -1);
      }
      return;
    }
    push(row, OWN, node, direction, 1);
    if (floor) {
      double[] arm = offset(link.carrier(), node);
      push(row, CARRIER, link.carrier(), direction, -1);
      turn(
          row,
          CARRIER,
          link.carrier(),
          new double[] {0, 1, 0},
          arm[0] * direction[2] - arm[2] * direction[0]);
    }
  }

  /** Adds a force at a node. */
  private void push(double[] row, int first, int node, double[] force, double factor) {
    double[] arm = offset(bodies.body[node], node);
    double[] moment = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      row[first + axis] += factor * force[axis];
      moment[axis] =
          arm[(axis + 1) % 3] * force[(axis + 2) % 3] - arm[(axis + 2) % 3] * force[(axis + 1) % 3];
    }
    turn(row, first, node, moment, factor);
  }

  private void turn(double[] row, int first, int node, double[] moment, double factor) {
    for (int axis = 0; axis < 3; axis++) {
      row[first + 3 + axis] += factor * moment[axis] / radius[bodies.body[node]];
    }
  }

  private double coordinate(int node, int axis) {
    return mesh.frame.nodes().get(node).value(axis, p);
  }

  private double[] offset(int from, int to) {
    double[] offset = new double[3];
    Arrays.setAll(
        offset, axis -> Coordinates.difference(coordinate(from, axis), coordinate(to, axis)));
    return offset;
  }

  @Override
  Outcome largestTranslation() {
    Outcome moving = new Outcome.Mechanism(0, Freedom.X);
    double largest = -1;
    for (int node = 0; node < bodies.body.length; node++) {
      for (Freedom freedom : mesh.isUsed(node) ? Freedom.TRANSLATIONS : List.<Freedom>of()) {
        double[] direction = new double[3];
        direction[freedom.axis()] = 1;
        double[] row = new double[CARRIER];
        push(row, OWN, node, direction, 1);
        int[] equations = bodies.numbering.equations(bodies.freedoms[bodies.body[node]]);
        double movement =
            Math.abs(
                IntStream.range(0, row.length)
                    .mapToDouble(i -> row[i] * motion[equations[i]])
                    .sum());
        // The margin names the first of several nodes that move alike, whatever the round-off.
        if (movement > largest * (1 + 1e-6)) {
          largest = movement;
          moving = new Outcome.Mechanism(node, freedom);
        }
      }
    }
    return moving;
  }
}
