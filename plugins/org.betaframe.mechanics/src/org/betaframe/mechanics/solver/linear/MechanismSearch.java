package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import java.util.List;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.equations.SparseLdl;
import org.betaframe.mechanics.model.BoundaryCondition;
import org.betaframe.mechanics.model.Coordinates;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a motion v of the {@link RigidBodies} that their links B do not resist.
 *
 * <p>Each rotation is measured as a movement at its body's rim, so B has no units and no entry
 * above 1. The step v ← v − (BᵀB + δ)⁻¹ BᵀB v keeps the part of v that is free and all but removes
 * the rest. The verdict rests on |Bv| itself, not on a pivot, so round-off cannot invent a
 * mechanism. Nor can it hide one: |Bv| may be as large as the round-off of the coordinates makes
 * it, which far from the origin is more than any fixed tolerance.
 */
final class MechanismSearch {
  private static final double SHIFT = 1e-13;

  /** Links that give by less than this share of a motion do not resist it. */
  private static final double SLACK = 1e-9;

  /** A probe that shrinks to this length had no free part. */
  private static final double VANISHED = 1e-10;

  private static final int STEPS = 60;
  private static final List<Freedom> TRANSLATIONS = List.of(Freedom.X, Freedom.Y);

  private final Mesh mesh;
  private final RigidBodies bodies;
  private final double[] p;
  private final SparseLdl normal;
  private final double[][] rows;

  /** By link, how far the round-off of the coordinates may have changed an entry of its row. */
  private final double[] doubt;

  private final double[] radius;
  private final double[] motion;
  private final double[] step;
  private final double[] triangle = new double[21];

  /** The parameters are read anew by each search. */
  MechanismSearch(Mesh mesh, RigidBodies bodies, double[] parameters) {
    this.mesh = mesh;
    this.bodies = bodies;
    p = parameters;
    normal = bodies.numbering.newMatrix();
    rows = new double[bodies.links.length][6];
    doubt = new double[rows.length];
    radius = new double[bodies.body.length];
    motion = new double[bodies.numbering.unknowns()];
    step = new double[motion.length];
  }

  @Nullable Outcome find() {
    measureBodies();
    for (int k = 0; k < rows.length; k++) {
      writeRow(bodies.links[k], rows[k]);
      doubt[k] = doubt(bodies.links[k]);
    }
    // Round-off can outweigh the shift; a shift of 1 always succeeds on finite numbers.
    double shift = SHIFT;
    while (!factor(shift) && shift < 1) {
      shift *= 10;
    }
    DenseVectors.copy(DenseVectors.probe(motion.length), motion);
    for (int i = 0; i < STEPS; i++) {
      double size = DenseVectors.dot(motion, motion);
      if (!(size > VANISHED * VANISHED)) {
        return null;
      }
      if (resistance() <= SLACK * SLACK * size + play()) {
        return largestTranslation();
      }
      normal.solve(step);
      DenseVectors.add(motion, -1, step);
    }
    return null;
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

  /** The |Bv|² that the doubt in the rows could give to a motion that is free. */
  private double play() {
    double sum = 0;
    for (int k = 0; k < rows.length; k++) {
      for (int equation : bodies.equations[k]) {
        double gap = equation < 0 ? 0 : doubt[k] * motion[equation];
        sum += gap * gap;
      }
    }
    return sum;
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

  private boolean factor(double shift) {
    normal.clear();
    for (int k = 0; k < rows.length; k++) {
      for (int i = 0, place = 0; i < 6; i++) {
        for (int j = 0; j <= i; j++) {
          triangle[place++] = rows[k][i] * rows[k][j];
        }
      }
      normal.add(k, triangle);
    }
    for (int i = 0; i < motion.length; i++) {
      normal.addToDiagonal(i, shift * Math.max(1, normal.diagonal(i)));
    }
    return normal.factor() == 0;
  }

  /** Returns |Bv|², and leaves BᵀBv in {@code step}. */
  private double resistance() {
    Arrays.fill(step, 0);
    double sum = 0;
    for (int k = 0; k < rows.length; k++) {
      int[] equations = bodies.equations[k];
      double gap = 0;
      for (int i = 0; i < equations.length; i++) {
        gap += equations[i] < 0 ? 0 : rows[k][i] * motion[equations[i]];
      }
      for (int i = 0; i < equations.length; i++) {
        if (equations[i] >= 0) {
          step[equations[i]] += rows[k][i] * gap;
        }
      }
      sum += gap * gap;
    }
    return sum;
  }

  private Outcome largestTranslation() {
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
