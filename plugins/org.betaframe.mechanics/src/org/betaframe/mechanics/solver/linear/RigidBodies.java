package org.betaframe.mechanics.solver.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.mechanics.equations.DisjointSets;
import org.betaframe.mechanics.equations.Numbering;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.NodalSupport;
import org.betaframe.mechanics.solver.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The bodies of a plane frame: members joined without hinges are one, and a fully hinged joint is a
 * point.
 */
final class RigidBodies implements Bodies {
  /**
   * One equation of constraint: along some direction, the body of {@code carrier}, at the place of
   * {@code node}, moves as {@code node} does. The carrier of a support is {@link #GROUND}.
   *
   * @param freedom the direction; null for that of a bar between the two nodes
   */
  record Link(@Nullable Freedom freedom, int carrier, int node) {}

  static final int GROUND = -1;

  /** By node, the node that stands for its body. */
  final int[] body;

  final Link[] links;
  final Numbering numbering;

  /** By link, the equations of the node's body and then of the carrier's; a point cannot turn. */
  final int[][] equations;

  /** By standing node, the freedoms of its body. */
  private final int[][] freedoms;

  RigidBodies(Mesh mesh) {
    int nodes = mesh.frame.nodes().size();
    DisjointSets joined = new DisjointSets(nodes);
    for (FrameMember member : mesh.frame.members()) {
      if (!member.hingedStart() && !member.hingedEnd()) {
        joined.merge(member.start(), member.end());
      }
    }
    body = IntStream.range(0, nodes).map(joined::find).toArray();
    links = links(mesh);

    Numbering.Builder numbers = new Numbering.Builder();
    freedoms = new int[nodes][0];
    for (int node = 0; node < nodes; node++) {
      if (body[node] == node && mesh.isUsed(node)) {
        freedoms[node] = numbers.node(Freedom.IN_PLANE.size());
        if (!mesh.isRigid(node)) {
          numbers.hold(freedoms[node][Freedom.ROTATION.place()]);
        }
      }
    }
    int[][] blocks = Stream.of(links).map(this::block).toArray(int[][]::new);
    Stream.of(blocks).forEach(numbers::connect);
    numbering = numbers.build();
    equations = Stream.of(blocks).map(numbering::equations).toArray(int[][]::new);
  }

  private Link[] links(Mesh mesh) {
    List<Link> found = new ArrayList<>();
    for (FrameMember member : mesh.frame.members()) {
      if (body[member.start()] == body[member.end()]) {
        continue;
      }
      int carrier = member.hingedStart() ? member.end() : member.start();
      int node = member.hingedStart() ? member.start() : member.end();
      if (member.hingedStart() && member.hingedEnd()) {
        found.add(new Link(null, carrier, node));
      } else {
        found.add(new Link(Freedom.X, carrier, node));
        found.add(new Link(Freedom.Y, carrier, node));
      }
    }
    for (NodalSupport support : mesh.frame.supports()) {
      int node = support.node();
      for (Freedom freedom : Freedom.IN_PLANE) {
        if (mesh.isSupported(node, freedom)
            && (freedom != Freedom.ROTATION || mesh.isRigid(node))) {
          found.add(new Link(freedom, GROUND, node));
        }
      }
    }
    return found.toArray(Link[]::new);
  }

  private int[] block(Link link) {
    int[] own = freedoms[body[link.node]];
    return link.carrier == GROUND
        ? own
        : IntStream.concat(IntStream.of(own), IntStream.of(freedoms[body[link.carrier]])).toArray();
  }

  /** How far a motion, by equation, moves or turns the body of a node. */
  double movement(double[] motion, int node, Freedom freedom) {
    int equation = numbering.equation(freedoms[body[node]][freedom.place()]);
    return equation == Numbering.NONE ? 0 : motion[equation];
  }

  @Override
  public MechanismSearch newSearch(Mesh mesh, double[] parameters) {
    return new PlaneMechanisms(mesh, this, parameters);
  }
}
