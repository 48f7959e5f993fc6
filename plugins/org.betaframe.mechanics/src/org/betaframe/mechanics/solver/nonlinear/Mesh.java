package org.betaframe.mechanics.solver.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.betaframe.mechanics.equations.MinimumDegree;
import org.betaframe.mechanics.model.BoundaryCondition;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.MemberLoad;
import org.betaframe.mechanics.model.NodalSupport;

/**
 * A frame's members cut into elements, and the numbers of all freedoms. Those below {@link
 * #equations} are unknown, in order of elimination; the others are held. Never written to.
 */
final class Mesh {
  /**
   * A concentrated load gets a node of its own unless one is nearer than this share of a member.
   */
  private static final double CLOSE = 0.01;

  /**
   * A count this little above a whole number is that number: a share holds a length's round-off.
   */
  private static final double WHOLE = 1e-5;

  final Frame frame;

  /** By member, the fractions at which its elements meet, from 0 to 1. */
  final double[][] cuts;

  /** By member and element: x, y and rotation at each end, then the axial bubble. */
  final int[][][] freedoms;

  final int equations;
  final int size;
  final Ldl.Pattern pattern;

  /** By node: whether a member is joined to it at all, and whether one is without a hinge. */
  final boolean[] used;

  final boolean[] rigid;

  private final int[] joints;
  private final BoundaryCondition[] restraints;

  Mesh(Frame frame, double[][] cuts) {
    this.frame = frame;
    this.cuts = cuts;
    int nodes = frame.nodes().size();
    used = new boolean[nodes];
    rigid = new boolean[nodes];
    List<int[]> edges = new ArrayList<>();
    freedoms = new int[cuts.length][][];
    int count = 0;
    for (int m = 0; m < cuts.length; m++) {
      FrameMember member = frame.members().get(m);
      used[member.start()] = true;
      used[member.end()] = true;
      rigid[member.start()] |= !member.hingedStart();
      rigid[member.end()] |= !member.hingedEnd();
      edges.add(new int[] {member.start(), member.end()});
      freedoms[m] = new int[cuts[m].length - 1][7];
      count = numberInside(member, freedoms[m], count);
    }
    restraints = new BoundaryCondition[3 * nodes];
    Arrays.fill(restraints, new BoundaryCondition.Free());
    for (NodalSupport support : frame.supports()) {
      for (Freedom freedom : Freedom.values()) {
        if (used[support.node()]) {
          restraints[index(support.node(), freedom)] = support.restraint(freedom);
        }
      }
    }
    joints = new int[3 * nodes];
    Arrays.fill(joints, -1);
    for (int node : MinimumDegree.order(nodes, edges)) {
      for (int i = 3 * node; i < 3 * node + 3; i++) {
        boolean stiff = i % 3 < 2 ? used[node] : rigid[node];
        if (restraints[i] instanceof BoundaryCondition.Spring
            || (stiff && restraints[i] instanceof BoundaryCondition.Free)) {
          joints[i] = count++;
        }
      }
    }
    equations = count;
    for (int i = 0; i < joints.length; i++) {
      if (joints[i] < 0) {
        joints[i] = count++;
      }
    }
    size = count;
    for (int m = 0; m < cuts.length; m++) {
      FrameMember member = frame.members().get(m);
      int[] last = freedoms[m][freedoms[m].length - 1];
      System.arraycopy(joints, 3 * member.start(), freedoms[m][0], 0, member.hingedStart() ? 2 : 3);
      System.arraycopy(joints, 3 * member.end(), last, 3, member.hingedEnd() ? 2 : 3);
    }
    pattern =
        new Ldl.Pattern(
            equations, Arrays.stream(freedoms).flatMap(Arrays::stream).toArray(int[][]::new));
  }

  /** Eliminating these first condenses the member onto its joints, with no fill outside it. */
  private static int numberInside(FrameMember member, int[][] elements, int first) {
    int count = first;
    for (int[] element : elements) {
      element[6] = count++;
    }
    if (member.hingedStart()) {
      elements[0][2] = count++;
    }
    if (member.hingedEnd()) {
      elements[elements.length - 1][5] = count++;
    }
    for (int e = 1; e < elements.length; e++) {
      for (int f = 0; f < 3; f++) {
        elements[e - 1][3 + f] = count;
        elements[e][f] = count++;
      }
    }
    return count;
  }

  private static int index(int node, Freedom freedom) {
    return 3 * node
        + switch (freedom) {
          case X -> 0;
          case Y -> 1;
          case ROTATION -> 2;
        };
  }

  int joint(int node, Freedom freedom) {
    return joints[index(node, freedom)];
  }

  BoundaryCondition restraint(int node, Freedom freedom) {
    return restraints[index(node, freedom)];
  }

  /**
   * Cuts each member into about its count of elements, with a node under each concentrated load.
   *
   * @param graded whether a member's elements shorten towards its ends and its concentrated loads
   */
  static Mesh of(Frame frame, double[] nominal, int[] counts, IntPredicate graded) {
    List<TreeSet<Double>> stations = new ArrayList<>();
    frame.members().forEach(unused -> stations.add(new TreeSet<>(List.of(0.0, 1.0))));
    for (MemberLoad load : frame.memberLoads()) {
      double at = nominal[load.from()];
      TreeSet<Double> known = stations.get(load.member());
      if (!(load instanceof MemberLoad.Distributed)
          && at > 0
          && at < 1
          && known.subSet(at - CLOSE, at + CLOSE).isEmpty()) {
        known.add(at);
      }
    }
    double[][] cuts = new double[counts.length][];
    Arrays.setAll(cuts, m -> divide(stations.get(m), counts[m], graded.test(m)));
    return new Mesh(frame, cuts);
  }

  private static double[] divide(NavigableSet<Double> stations, int count, boolean graded) {
    DoubleStream.Builder cuts = DoubleStream.builder();
    double from = 0;
    for (double to : stations.tailSet(0.0, false)) {
      double share = to - from;
      int parts = (int) Math.ceil(count * (graded ? Math.sqrt(share) : share) - WHOLE);
      for (int i = 0; i < parts; i++) {
        double t = (double) i / parts;
        cuts.add(from + share * (graded ? (1 - Math.cos(Math.PI * t)) / 2 : t));
      }
      from = to;
    }
    return cuts.add(1).build().toArray();
  }
}
