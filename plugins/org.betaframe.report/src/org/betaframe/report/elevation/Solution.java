package org.betaframe.report.elevation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.application.Realisation;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.Response;
import org.betaframe.study.result.Profile;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.Structure;
import org.betaframe.study.structure.Support;

/**
 * The frame of a case, solved at one point of its variables. All of it is empty if the frame has no
 * solution there.
 *
 * @param profiles by the name of each standing member
 * @param displacements by the name of each node
 * @param reactions by the name of each supported node
 */
public record Solution(
    Map<String, Profile> profiles,
    Map<String, List<Double>> displacements,
    Map<String, List<Double>> reactions) {
  static final Solution NONE = new Solution(Map.of(), Map.of(), Map.of());

  /** The order of the figures of a node: the translations, then the rotations. */
  static List<Freedom> freedoms(Structure structure) {
    return structure.spatial()
        ? Stream.concat(Freedom.TRANSLATIONS.stream(), Freedom.ROTATIONS.stream()).toList()
        : Freedom.IN_PLANE;
  }

  static Solution of(Structure structure, Realisation point) {
    Map<String, Profile> profiles = structure.members().isEmpty() ? Map.of() : point.profiles();
    if (profiles.isEmpty()) {
      return NONE;
    }
    Map<String, List<Double>> displacements = new LinkedHashMap<>();
    Map<String, List<Double>> reactions = new LinkedHashMap<>();
    for (Node node : structure.nodes()) {
      int index = displacements.size();
      displacements.put(
          node.name(),
          read(structure, point, freedom -> new Response.Displacement(index, freedom)));
      if (!structure.support(node).equals(Support.NONE)) {
        reactions.put(
            node.name(), read(structure, point, freedom -> new Response.Reaction(index, freedom)));
      }
    }
    return new Solution(profiles, displacements, reactions);
  }

  private static List<Double> read(
      Structure structure, Realisation point, Function<Freedom, Response> response) {
    return freedoms(structure).stream().map(freedom -> point.of(response.apply(freedom))).toList();
  }
}
