package org.betaframe.mechanics.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.betaframe.mechanics.section.LayeredSection;
import org.jspecify.annotations.Nullable;

/**
 * A parametric frame: every number in it is a slot, an index into one array of parameters in N, m
 * and rad. Many items may share a slot, in the same role or in different ones. A node with no
 * member is ignored, with its support, loads and settlements.
 *
 * @param layers by the index of a member, its section in a nonlinear analysis; elastic if none
 * @param space null for a plane frame
 */
public record Frame(
    List<FrameNode> nodes,
    List<FrameMember> members,
    List<NodalSupport> supports,
    List<NodalLoad> nodalLoads,
    List<MemberLoad> memberLoads,
    List<Settlement> settlements,
    List<FreeStrain> freeStrains,
    Map<Integer, LayeredSection> layers,
    @Nullable Spatial space) {
  /** A frame of elastic members that fit. */
  public Frame(
      List<FrameNode> nodes,
      List<FrameMember> members,
      List<NodalSupport> supports,
      List<NodalLoad> nodalLoads,
      List<MemberLoad> memberLoads,
      List<Settlement> settlements) {
    this(nodes, members, supports, nodalLoads, memberLoads, settlements, List.of(), Map.of(), null);
  }

  public Frame {
    layers = Map.copyOf(layers);
    nodes = List.copyOf(nodes);
    members = List.copyOf(members);
    supports = List.copyOf(supports);
    nodalLoads = List.copyOf(nodalLoads);
    memberLoads = List.copyOf(memberLoads);
    settlements = List.copyOf(settlements);
    freeStrains = List.copyOf(freeStrains);
    for (FreeStrain strain : freeStrains) {
      Objects.checkIndex(strain.member(), members.size());
    }
    for (FrameMember member : members) {
      Objects.checkIndex(member.start(), nodes.size());
      Objects.checkIndex(member.end(), nodes.size());
    }
    BitSet supported = new BitSet();
    for (NodalSupport support : supports) {
      if (supported.get(Objects.checkIndex(support.node(), nodes.size()))) {
        throw new IllegalArgumentException("node " + support.node() + " has two supports");
      }
      supported.set(support.node());
    }
    for (NodalLoad load : nodalLoads) {
      Objects.checkIndex(load.node(), nodes.size());
    }
    for (MemberLoad load : memberLoads) {
      if (!members.get(load.member()).bends()) {
        throw new IllegalArgumentException(
            "member " + load.member() + " is a bar, and takes no load");
      }
    }
    for (Settlement settlement : settlements) {
      Objects.checkIndex(settlement.node(), nodes.size());
    }
  }

  public Frame withLayers(Map<Integer, LayeredSection> sections) {
    return new Frame(
        nodes,
        members,
        supports,
        nodalLoads,
        memberLoads,
        settlements,
        freeStrains,
        sections,
        space);
  }

  public Frame withFreeStrains(List<FreeStrain> strains) {
    return new Frame(
        nodes, members, supports, nodalLoads, memberLoads, settlements, strains, layers, space);
  }

  /** Those of each node. */
  public List<Freedom> freedoms() {
    return space == null ? Freedom.IN_PLANE : Freedom.IN_SPACE;
  }

  /** The indices of the members that go slack in compression. */
  public int[] ties() {
    return IntStream.range(0, members.size())
        .filter(m -> members.get(m).carries() == FrameMember.Carries.TENSION)
        .toArray();
  }

  /** How many non-empty pieces the positions of its loads cut a member into; at least 1. */
  public int pieces(int member, double[] parameters) {
    return count(memberLoads.stream().filter(load -> load.member() == member).toList(), parameters);
  }

  /** The number of pieces of every member, in one pass over the loads. */
  public int[] pieces(double[] parameters) {
    List<List<MemberLoad>> byMember = new ArrayList<>();
    for (int member = 0; member < members.size(); member++) {
      byMember.add(new ArrayList<>());
    }
    for (MemberLoad load : memberLoads) {
      byMember.get(load.member()).add(load);
    }
    return byMember.stream().mapToInt(loads -> count(loads, parameters)).toArray();
  }

  private static int count(List<MemberLoad> loads, double[] parameters) {
    TreeSet<Double> cuts = new TreeSet<>();
    for (MemberLoad load : loads) {
      if (load instanceof MemberLoad.Distributed distributed) {
        cuts.add(parameters[distributed.from()]);
        cuts.add(parameters[distributed.to()]);
      } else if (load instanceof MemberLoad.Point point) {
        cuts.add(parameters[point.at()]);
      } else if (load instanceof MemberLoad.Couple couple) {
        cuts.add(parameters[couple.at()]);
      }
    }
    return cuts.subSet(0.0, false, 1.0, false).size() + 1;
  }
}
