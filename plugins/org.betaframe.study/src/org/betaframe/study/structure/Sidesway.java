package org.betaframe.study.structure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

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

  /** In the order of elimination: each has none of the unknowns that those before it remove. */
  private final List<Equation> equations = new ArrayList<>();

  private final Map<Integer, Integer> equationOfUnknown = new HashMap<>();

  private record Equation(int unknown, Map<Integer, Double> factors) {}

  Sidesway(Structure structure) {
    for (Node node : structure.nodes()) {
      int x = 2 * nodes.size();
      nodes.put(node.name(), x);
      Support support = structure.support(node);
      if (support.x() instanceof Restraint.Held) {
        add(new HashMap<>(Map.of(x, 1.0)));
      }
      if (support.y() instanceof Restraint.Sloped slope) {
        double angle = slope.angle().atMean();
        add(new HashMap<>(Map.of(x, -Math.sin(angle), x + 1, Math.cos(angle))));
      }
      if (support.y() instanceof Restraint.Held) {
        add(new HashMap<>(Map.of(x + 1, 1.0)));
      } else if (support.y() instanceof Restraint.Sloped slope) {
        double angle = slope.angle().atMean();
        add(new HashMap<>(Map.of(x, -Math.sin(angle), x + 1, Math.cos(angle))));
      }
    }
    structure.members().forEach(member -> add(relativeMovement(member, false)));
  }

  boolean sways(Member member) {
    return !reduce(relativeMovement(member, true)).isEmpty();
  }

  /** Of the member's end against its start, along the member or across it. */
  private Map<Integer, Double> relativeMovement(Member member, boolean across) {
    double length = member.length().atMean();
    double cos = member.end().rightOf(member.start()).atMean() / length;
    double sin = member.end().above(member.start()).atMean() / length;
    double x = across ? -sin : cos;
    double y = across ? cos : sin;
    int start = requireNonNull(nodes.get(member.start().name()));
    int end = requireNonNull(nodes.get(member.end().name()));
    return new HashMap<>(Map.of(start, -x, start + 1, -y, end, x, end + 1, y));
  }

  private void add(Map<Integer, Double> factors) {
    reduce(factors).entrySet().stream()
        .max(
            Comparator.comparingDouble(
                    (Map.Entry<Integer, Double> term) -> Math.abs(term.getValue()))
                .thenComparing(Map.Entry::getKey))
        .ifPresent(
            pivot -> {
              equationOfUnknown.put(pivot.getKey(), equations.size());
              equations.add(new Equation(pivot.getKey(), factors));
            });
  }

  /**
   * Takes out of {@code factors} every unknown that an equation gives, and returns what is left.
   */
  private Map<Integer, Double> reduce(Map<Integer, Double> factors) {
    while (true) {
      factors.values().removeIf(factor -> Math.abs(factor) < 1e-12);
      Optional<Integer> first =
          factors.keySet().stream()
              .map(equationOfUnknown::get)
              .filter(Objects::nonNull)
              .min(Integer::compare);
      if (first.isEmpty()) {
        factors.values().removeIf(factor -> Math.abs(factor) < NEGLIGIBLE);
        return factors;
      }
      Equation equation = equations.get(first.get());
      double ratio =
          requireNonNull(factors.get(equation.unknown))
              / requireNonNull(equation.factors.get(equation.unknown));
      equation.factors.forEach(
          (unknown, factor) -> factors.merge(unknown, -ratio * factor, Double::sum));
      factors.remove(equation.unknown);
    }
  }
}
