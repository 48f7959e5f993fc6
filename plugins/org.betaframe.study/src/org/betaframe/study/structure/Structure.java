package org.betaframe.study.structure;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.study.section.BarSection;
import org.betaframe.study.section.Section;
import org.jspecify.annotations.Nullable;

/**
 * The frame that stands in one case. It is empty in a study without members.
 *
 * @param nodes those that have a member
 * @param removed the members that the case takes away
 * @param sections by the name of each standing member
 * @param supports by the name of each supported node
 * @param floors the nodes of each rigid floor, in the order of all nodes
 * @param spatial whether each node has six freedoms
 * @param intact the frame from which the removed members were lost at once, with those and their
 *     nodes last; null if they were not
 */
public record Structure(
    List<Node> nodes,
    List<Member> members,
    List<Member> removed,
    Map<String, Section> sections,
    Map<String, Support> supports,
    List<Load> loads,
    Solver solver,
    List<List<Node>> floors,
    boolean spatial,
    @Nullable Structure intact) {
  public Structure {
    nodes = List.copyOf(nodes);
    members = List.copyOf(members);
    removed = List.copyOf(removed);
    sections = Map.copyOf(sections);
    supports = Map.copyOf(supports);
    loads = List.copyOf(loads);
    floors = List.copyOf(floors);
  }

  public Section section(Member member) {
    return Objects.requireNonNull(sections.get(member.name()), member.name());
  }

  /** Whether a member carries axial force alone: it is a tie, or has a bar section. */
  public boolean isBar(Member member) {
    return member.isTie() || section(member) instanceof BarSection;
  }

  /** The loads as they act: those on a bar are passed on to its nodes. */
  public List<Load> actingLoads() {
    return loads.stream()
        .flatMap(
            load ->
                load.on() instanceof Member member && isBar(member)
                    ? EndShares.of(load).stream()
                    : Stream.of(load))
        .toList();
  }

  /** Those of each node. */
  public List<Freedom> freedoms() {
    return spatial ? Freedom.IN_SPACE : Freedom.IN_PLANE;
  }

  public Support support(Node node) {
    return supports.getOrDefault(node.name(), Support.NONE);
  }
}
