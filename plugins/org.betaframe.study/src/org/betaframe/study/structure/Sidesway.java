package org.betaframe.study.structure;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.LinearRelations;

/**
 * Finds the members whose ends can move sideways against each other while no member changes its
 * length. Only bending holds such a member, so it may buckle over more than its own length.
 *
 * <p>Each member and each rigid support is one linear equation on the movements of the nodes. A
 * member is held if the equation "its chord does not turn" follows from those.
 */
final class Sidesway {
  /** A bar within about 0.06° of a line holds nothing across that line. */
  private static final double NEGLIGIBLE = 1e-3;

  private final Map<String, Integer> nodes = new HashMap<>();

  private final LinearRelations movements = new LinearRelations(NEGLIGIBLE);

  /** The unknowns are three to a node, and then the turn of each rigid floor. */
  Sidesway(Structure structure) {
    for (Node node : structure.nodes()) {
      int x = 3 * nodes.size();
      nodes.put(node.name(), x);
      Support support = structure.support(node);
      for (Freedom freedom : Freedom.TRANSLATIONS) {
        if (support.restraint(freedom) instanceof Restraint.Held) {
          movements.add(Map.of(x + freedom.axis(), 1.0));
        }
      }
      if (support.y() instanceof Restraint.Sloped slope) {
        double angle = slope.angle().atMean();
        movements.add(Map.of(x, -Math.sin(angle), x + 1, Math.cos(angle)));
      }
    }
    int turn = 3 * nodes.size();
    for (List<Node> floor : structure.floors()) {
      Node master = floor.get(0);
      for (Node node : floor.subList(1, floor.size())) {
        SpaceVector arm = node.from(master);
        movements.add(Map.of(first(node), 1.0, first(master), -1.0, turn, -arm.z().atMean()));
        movements.add(
            Map.of(first(node) + 2, 1.0, first(master) + 2, -1.0, turn, arm.x().atMean()));
      }
      turn++;
    }
    structure
        .members()
        .forEach(member -> movements.add(relativeMovement(member, member.axes().along())));
  }

  /** In the plane in which the member, or its weak axis, bends. */
  boolean sways(Member member) {
    LocalAxes axes = member.axes();
    return !movements
        .remainder(relativeMovement(member, member.isWeak() ? axes.normal() : axes.across()))
        .isEmpty();
  }

  private int first(Node node) {
    return requireNonNull(nodes.get(node.name()));
  }

  /** Of the member's end against its start. */
  private Map<Integer, Double> relativeMovement(Member member, SpaceVector direction) {
    Map<Integer, Double> factors = new HashMap<>();
    for (int axis = 0; axis < 3; axis++) {
      factors.put(first(member.start()) + axis, -direction.component(axis).atMean());
      factors.put(first(member.end()) + axis, direction.component(axis).atMean());
    }
    return factors;
  }
}
