package org.betaframe.mechanics.solver.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.mechanics.equations.DisjointSets;
import org.betaframe.mechanics.equations.Numbering;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.Spatial;
import org.betaframe.mechanics.solver.Mesh;
import org.betaframe.mechanics.solver.SpaceJoints;

/**
 * The bodies of a space frame: nodes that a member joins with no release are one. Any other member
 * is a link for each deformation that it resists.
 */
final class SpaceBodies implements Bodies {
  /** What a link keeps at zero. */
  enum Keeps {
    /** The stretch of a member. */
    LENGTH,
    /** The turn of a member's start, or of its end, from its chord. */
    START,
    END,
    TWIST,
    /** A freedom of a node, where the ground resists it. */
    SUPPORT,
    /** A rotation that is held for the sake of a spin. */
    SPIN,
    /** A freedom of a node against the master of its floor. */
    FLOOR
  }

  /**
   * One equation of constraint between two nodes, or between a node and the ground.
   *
   * @param which the member, or else the place of the freedom
   * @param carrier a member's start, a floor's master, or {@link #GROUND}
   */
  record Link(Keeps keeps, int which, int carrier, int node) {}

  static final int GROUND = -1;

  /** By node, the node that stands for its body. */
  final int[] body;

  final List<Link> links = new ArrayList<>();
  final Numbering numbering;

  /** By link, the equations of the node's body and then of the carrier's. */
  final int[][] equations;

  /** By standing node, the translations and then the rotations of its body. */
  final int[][] freedoms;

  SpaceBodies(Mesh mesh, SpaceJoints joints) {
    Spatial space = joints.space;
    List<FrameMember> members = mesh.frame.members();
    int nodes = mesh.frame.nodes().size();
    DisjointSets joined = new DisjointSets(nodes);
    for (int m = 0; m < space.members(); m++) {
      if (space.torsion().get(m) != Spatial.RELEASED
          && Stream.of(members.get(m), members.get(space.twin(m)))
              .noneMatch(plane -> plane.hingedStart() || plane.hingedEnd())) {
        joined.merge(members.get(m).start(), members.get(m).end());
      }
    }
    body = IntStream.range(0, nodes).map(joined::find).toArray();
    for (int m = 0; m < members.size(); m++) {
      FrameMember member = members.get(m);
      link(!space.isTwin(m), Keeps.LENGTH, m, member.start(), member.end());
      link(!member.hingedStart(), Keeps.START, m, member.start(), member.end());
      link(!member.hingedEnd(), Keeps.END, m, member.start(), member.end());
      link(
          !space.isTwin(m) && space.torsion().get(m) != Spatial.RELEASED,
          Keeps.TWIST,
          m,
          member.start(),
          member.end());
    }
    for (Spatial.FloorTie tie : space.floors()) {
      Freedom.OF_A_FLOOR.forEach(
          freedom -> link(true, Keeps.FLOOR, freedom.place(), tie.master(), tie.node()));
    }
    Numbering.Builder numbers = new Numbering.Builder();
    freedoms = new int[nodes][0];
    for (int node = 0; node < nodes; node++) {
      for (Freedom freedom : mesh.isUsed(node) ? Freedom.IN_SPACE : List.<Freedom>of()) {
        link(mesh.isSupported(node, freedom), Keeps.SUPPORT, freedom.place(), GROUND, node);
        link(
            freedom.isRotation() && joints.spins.holds(node, freedom),
            Keeps.SPIN,
            freedom.place(),
            GROUND,
            node);
      }
      if (body[node] == node && mesh.isUsed(node)) {
        freedoms[node] = numbers.node(Freedom.IN_SPACE.size());
      }
    }
    List<int[]> blocks = links.stream().map(this::block).toList();
    blocks.forEach(numbers::connect);
    numbering = numbers.build();
    equations = blocks.stream().map(numbering::equations).toArray(int[][]::new);
  }

  private void link(boolean exists, Keeps keeps, int which, int carrier, int node) {
    if (exists && (carrier == GROUND || body[carrier] != body[node])) {
      links.add(new Link(keeps, which, carrier, node));
    }
  }

  private int[] block(Link link) {
    int[] own = freedoms[body[link.node]];
    return link.carrier == GROUND
        ? own
        : IntStream.concat(IntStream.of(own), IntStream.of(freedoms[body[link.carrier]])).toArray();
  }

  @Override
  public MechanismSearch newSearch(Mesh mesh, double[] parameters) {
    return new SpaceMechanisms(mesh, this, parameters);
  }
}
