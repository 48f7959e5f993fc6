package org.betaframe.study.building;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.betaframe.study.structure.Node;

/** Makes rigid floors of sets of nodes. */
public final class Diaphragms {
  private Diaphragms() {}

  /** Each set gives a floor at each of its heights, and floors that share a node are one. */
  public static List<List<Node>> of(List<Node> nodes, Collection<Set<String>> sets) {
    List<Set<Node>> floors = new ArrayList<>();
    for (Set<String> names : sets) {
      for (List<Node> level :
          Footprint.levels(nodes.stream().filter(node -> names.contains(node.name())).toList())) {
        Set<Node> floor = new HashSet<>(level);
        List<Set<Node>> met =
            floors.stream().filter(other -> !Collections.disjoint(other, level)).toList();
        met.forEach(floor::addAll);
        floors.removeAll(met);
        floors.add(floor);
      }
    }
    return floors.stream()
        .filter(floor -> floor.size() > 1)
        .map(floor -> nodes.stream().filter(floor::contains).toList())
        .toList();
  }
}
