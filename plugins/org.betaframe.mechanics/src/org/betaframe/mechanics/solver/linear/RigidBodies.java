package org.betaframe.mechanics.solver.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.mechanics.equations.MinimumDegree;
import org.betaframe.mechanics.model.FrameMember;

/**
 * A frame seen as rigid bodies and the links between them: members joined without hinges are one
 * body, and a fully hinged joint is a point. It is a mechanism exactly if these can move, whatever
 * the stiffnesses are. Never written to once built.
 */
final class RigidBodies {
  /**
   * One equation of constraint: along some direction, the body of {@code carrier}, at the place of
   * {@code node}, moves as {@code node} does. The carrier of a support is {@link #GROUND}.
   */
  record Link(Kind kind, int carrier, int node) {}

  enum Kind {
    X,
    Y,
    ROTATION,
    BAR
  }

  static final int GROUND = -1;

  /** By node, the node that stands for its body. */
  final int[] body;

  /** By standing node, the equation of its x; y follows, and then the rotation if it has one. */
  final int[] firstEquation;

  final Link[] links;

  /** By link, the three equations of the node's body and of the carrier's, or −1. */
  final int[][] equations;

  final SparsePattern pattern;

  RigidBodies(Layout layout) {
    int nodes = layout.rigid.length;
    body = IntStream.range(0, nodes).toArray();
    for (FrameMember member : layout.frame.members()) {
      if (!member.hingedStart() && !member.hingedEnd()) {
        int root = find(member.start());
        body[find(member.end())] = root;
      }
    }
    for (int node = 0; node < nodes; node++) {
      body[node] = find(node);
    }
    List<Link> found = new ArrayList<>();
    List<int[]> edges = new ArrayList<>();
    for (FrameMember member : layout.frame.members()) {
      if (body[member.start()] == body[member.end()]) {
        continue;
      }
      edges.add(new int[] {body[member.start()], body[member.end()]});
      int carrier = member.hingedStart() ? member.end() : member.start();
      int node = member.hingedStart() ? member.start() : member.end();
      if (member.hingedStart() && member.hingedEnd()) {
        found.add(new Link(Kind.BAR, carrier, node));
      } else {
        found.add(new Link(Kind.X, carrier, node));
        found.add(new Link(Kind.Y, carrier, node));
      }
    }
    Kind[] kinds = {Kind.X, Kind.Y, Kind.ROTATION};
    for (int i = 0; i < layout.freedoms; i++) {
      if (layout.restraint[i] != Layout.FREE && (i % 3 < 2 || layout.rigid[i / 3])) {
        found.add(new Link(kinds[i % 3], GROUND, i / 3));
      }
    }
    links = found.toArray(Link[]::new);

    firstEquation = new int[nodes];
    int count = 0;
    for (int node : MinimumDegree.order(nodes, edges)) {
      if (body[node] == node && layout.membersAt[node].length > 0) {
        firstEquation[node] = count;
        count += layout.rigid[node] ? 3 : 2;
      }
    }
    equations = new int[links.length][6];
    for (int k = 0; k < links.length; k++) {
      for (int i = 0; i < 6; i++) {
        int node = i < 3 ? links[k].node() : links[k].carrier();
        boolean absent = node == GROUND || (i % 3 == 2 && !layout.rigid[node]);
        equations[k][i] = absent ? -1 : firstEquation[body[node]] + i % 3;
      }
    }
    pattern = new SparsePattern(count, equations);
  }

  private int find(int node) {
    int root = node;
    while (body[root] != root) {
      body[root] = body[body[root]];
      root = body[root];
    }
    return root;
  }
}
