package org.betaframe.mechanics.solver.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.mechanics.equations.MinimumDegree;
import org.betaframe.mechanics.model.BoundaryCondition;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.MemberLoad;
import org.betaframe.mechanics.model.NodalLoad;
import org.betaframe.mechanics.model.NodalSupport;
import org.betaframe.mechanics.model.Settlement;

/**
 * What no parameter changes: how a frame is connected and how its equations are numbered. Freedom f
 * of node n has the index 3n + f. Never written to once built.
 */
final class Layout {
  static final int FREE = -1;
  static final int HELD = -2;

  final Frame frame;
  final int freedoms;

  /** By freedom: {@link #FREE}, {@link #HELD} or the slot of a spring. */
  final int[] restraint;

  /** By freedom: its equation, or −1 if it is held or has no stiffness by construction. */
  final int[] equation;

  /** The freedoms that have a spring. */
  final int[] sprung;

  /** By node: whether a member is joined to it without a hinge. */
  final boolean[] rigid;

  // Indices into the frame's lists, by node or by member.
  final int[][] membersAt;
  final int[][] loadsAt;
  final int[][] loadsOn;

  /** The loads on nodes that have a member. */
  final NodalLoad[] nodalLoads;

  /** The settlements that move something. */
  final Settlement[] settlements;

  final SparsePattern pattern;

  Layout(Frame frame) {
    this.frame = frame;
    int nodes = frame.nodes().size();
    List<FrameMember> members = frame.members();
    freedoms = 3 * nodes;
    membersAt =
        group(
            nodes,
            IntStream.range(0, 2 * members.size())
                .map(i -> i % 2 == 0 ? members.get(i / 2).start() : members.get(i / 2).end())
                .toArray());
    for (int[] ends : membersAt) {
      Arrays.setAll(ends, i -> ends[i] / 2);
    }
    loadsAt = group(nodes, frame.nodalLoads().stream().mapToInt(NodalLoad::node).toArray());
    loadsOn =
        group(members.size(), frame.memberLoads().stream().mapToInt(MemberLoad::member).toArray());
    rigid = new boolean[nodes];
    List<int[]> edges = new ArrayList<>();
    for (FrameMember member : members) {
      rigid[member.start()] |= !member.hingedStart();
      rigid[member.end()] |= !member.hingedEnd();
      edges.add(new int[] {member.start(), member.end()});
    }
    restraint = new int[freedoms];
    Arrays.fill(restraint, FREE);
    for (NodalSupport support : frame.supports()) {
      if (membersAt[support.node()].length > 0) {
        for (Freedom freedom : Freedom.values()) {
          restraint[index(support.node(), freedom)] = code(support.restraint(freedom));
        }
      }
    }
    sprung = IntStream.range(0, freedoms).filter(i -> restraint[i] >= 0).toArray();
    nodalLoads =
        frame.nodalLoads().stream()
            .filter(load -> membersAt[load.node()].length > 0)
            .toArray(NodalLoad[]::new);
    settlements =
        frame.settlements().stream()
            .filter(s -> restraint[3 * s.node() + 1] != FREE)
            .toArray(Settlement[]::new);

    equation = new int[freedoms];
    int count = 0;
    for (int node : MinimumDegree.order(nodes, edges)) {
      for (int f = 0; f < 3; f++) {
        int i = 3 * node + f;
        boolean stiff = f < 2 ? membersAt[node].length > 0 : (rigid[node] || restraint[i] >= 0);
        equation[i] = stiff && restraint[i] != HELD ? count++ : -1;
      }
    }
    int[][] blocks = new int[members.size()][6];
    for (int m = 0; m < blocks.length; m++) {
      System.arraycopy(equation, 3 * members.get(m).start(), blocks[m], 0, 3);
      System.arraycopy(equation, 3 * members.get(m).end(), blocks[m], 3, 3);
    }
    pattern = new SparsePattern(count, blocks);
  }

  static int index(int node, Freedom freedom) {
    return 3 * node
        + switch (freedom) {
          case X -> 0;
          case Y -> 1;
          case ROTATION -> 2;
        };
  }

  /** The slot of a load's component 0, 1 or 2. */
  static int component(NodalLoad load, int f) {
    return f == 0 ? load.x() : f == 1 ? load.y() : load.moment();
  }

  MemberLoad[] memberLoads(int member) {
    MemberLoad[] loads = new MemberLoad[loadsOn[member].length];
    Arrays.setAll(loads, i -> frame.memberLoads().get(loadsOn[member][i]));
    return loads;
  }

  /** Whether the ground resists a freedom at these parameters. */
  boolean restrained(int freedom, double[] parameters) {
    int slot = restraint[freedom];
    return slot == HELD || (slot >= 0 && parameters[slot] > 0);
  }

  /** The sum of the nodal loads along a freedom. */
  double load(int freedom, double[] parameters) {
    double sum = 0;
    for (int load : loadsAt[freedom / 3]) {
      sum += parameters[component(frame.nodalLoads().get(load), freedom % 3)];
    }
    return sum;
  }

  private static int code(BoundaryCondition restraint) {
    if (restraint instanceof BoundaryCondition.Spring spring) {
      return spring.stiffness();
    }
    return restraint instanceof BoundaryCondition.Held ? HELD : FREE;
  }

  /** For each owner, the indices at which it appears. */
  private static int[][] group(int owners, int[] ownerOf) {
    int[] count = new int[owners];
    for (int owner : ownerOf) {
      count[owner]++;
    }
    int[][] groups = new int[owners][];
    Arrays.setAll(groups, owner -> new int[count[owner]]);
    for (int i = ownerOf.length - 1; i >= 0; i--) {
      groups[ownerOf[i]][--count[ownerOf[i]]] = i;
    }
    return groups;
  }
}
