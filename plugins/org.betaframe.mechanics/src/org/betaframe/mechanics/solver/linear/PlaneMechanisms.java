package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import java.util.List;
import org.betaframe.mechanics.model.BoundaryCondition;
import org.betaframe.mechanics.model.Coordinates;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.Mesh;

/** The links between the {@link RigidBodies} of a plane frame, at the current parameters. */
final class PlaneMechanisms extends MechanismSearch {
  private static final List<Freedom> TRANSLATIONS = List.of(Freedom.X, Freedom.Y);

  private final Mesh mesh;
  private final RigidBodies bodies;
  private final double[] p;
  private final double[] radius;

  /** The parameters are read anew by each search. */
  PlaneMechanisms(Mesh mesh, RigidBodies bodies, double[] parameters) {
    super(bodies.numbering, bodies.equations, 6);
    this.mesh = mesh;
    this.bodies = bodies;
    p = parameters;
    radius = new double[bodies.body.length];
  }

  @Override
  void writeRows() {
    measureBodies();
    for (int k = 0; k < rows.length; k++) {
      writeRow(bodies.links[k], rows[k]);
      doubt[k] = doubt(bodies.links[k]);
    }
  }

  private double doubt(RigidBodies.Link link) {
    int node = link.node();
    int carrier = link.carrier();
    double shortest = rim(node);
    if (carrier != RigidBodies.GROUND) {
      shortest = Math.min(shortest, rim(carrier));
    }
    if (link.freedom() == null) {
      shortest = Math.min(shortest, distance(carrier, node));
    }
    return Coordinates.roundOff(x(node), y(node)) / shortest;
  }

  /** The radius of a node's body. A point has no levers to be in doubt about. */
  private double rim(int node) {
    return mesh.isRigid(node) ? radius[bodies.body[node]] : Double.POSITIVE_INFINITY;
  }

  private double run(int from, int to) {
    return Coordinates.difference(x(from), x(to));
  }

  private double rise(int from, int to) {
    return Coordinates.difference(y(from), y(to));
  }

  private double x(int node) {
    return p[mesh.frame.nodes().get(node).x()];
  }

  private double y(int node) {
    return p[mesh.frame.nodes().get(node).y()];
  }

  private void measureBodies() {
    Arrays.fill(radius, 0);
    List<FrameMember> members = mesh.frame.members();
    for (int m = 0; m < members.size(); m++) {
      FrameMember member = members.get(m);
      if (!member.hingedStart() || !member.hingedEnd()) {
        int body = bodies.body[member.hingedStart() ? member.end() : member.start()];
        radius[body] =
            Math.max(
                radius[body],
                Math.max(distance(body, member.start()), distance(body, member.end())));
      }
    }
  }

  private double distance(int from, int to) {
    double dx = run(from, to);
    double dy = rise(from, to);
    return Math.sqrt(dx * dx + dy * dy);
  }

  private void writeRow(RigidBodies.Link link, double[] row) {
    Arrays.fill(row, 0);
    int node = link.node();
    int carrier = link.carrier();
    Freedom freedom = link.freedom();
    double dx = freedom == Freedom.X ? 1 : 0;
    double dy = freedom == Freedom.Y ? 1 : 0;
    if (freedom == null) {
      double length = distance(carrier, node);
      dx = run(carrier, node) / length;
      dy = rise(carrier, node) / length;
    } else if (carrier == RigidBodies.GROUND && !mesh.isRestrained(node, freedom, p)) {
      return;
    } else if (freedom == Freedom.ROTATION) {
      row[2] = 1;
      return;
    } else if (carrier == RigidBodies.GROUND
        && mesh.condition(node, freedom) instanceof BoundaryCondition.Sloped sloped) {
      double ratio = p[sloped.ratio()];
      double size = Math.hypot(1, ratio);
      dx = (freedom == Freedom.X ? 1 : -ratio) / size;
      dy = (freedom == Freedom.Y ? 1 : -ratio) / size;
    }
    if (carrier != RigidBodies.GROUND) {
      row[3] = -dx;
      row[4] = -dy;
      row[5] = -lever(bodies.body[carrier], freedom == null ? carrier : node, dx, dy);
    }
    row[0] = dx;
    row[1] = dy;
    row[2] = lever(bodies.body[node], node, dx, dy);
  }

  /** How far a node's place moves along a direction when a body's rim turns by 1. */
  private double lever(int body, int node, double dx, double dy) {
    return mesh.isRigid(body) ? (dy * run(body, node) - dx * rise(body, node)) / radius[body] : 0;
  }

  @Override
  Outcome largestTranslation() {
    Outcome moving = new Outcome.Mechanism(0, Freedom.X);
    double largest = -1;
    for (int node = 0; node < bodies.body.length; node++) {
      for (Freedom freedom : mesh.isUsed(node) ? TRANSLATIONS : List.<Freedom>of()) {
        double dx = freedom == Freedom.X ? 1 : 0;
        double turned =
            bodies.movement(motion, node, Freedom.ROTATION)
                * lever(bodies.body[node], node, dx, 1 - dx);
        double movement = Math.abs(bodies.movement(motion, node, freedom) + turned);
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
