package org.betaframe.mechanics.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Sparse homogeneous equations among numbered unknowns, which tell what else follows from them.
 * Their factors are of the order of 1.
 */
public final class LinearRelations {
  private static final double ROUND_OFF = 1e-12;

  private record Equation(int unknown, Map<Integer, Double> factors) {}

  private final double negligible;

  /** In the order of elimination: each has none of the unknowns that those before it remove. */
  private final List<Equation> equations = new ArrayList<>();

  private final Map<Integer, Integer> equationOfUnknown = new HashMap<>();

  /** What is left of an equation counts only if it has a factor that is not negligible. */
  public LinearRelations(double negligible) {
    this.negligible = negligible;
  }

  /** Adds Σ factor × unknown = 0. */
  public void add(Map<Integer, Double> factors) {
    Map<Integer, Double> rest = remainder(factors);
    rest.entrySet().stream()
        .max(
            Comparator.comparingDouble(
                    (Map.Entry<Integer, Double> term) -> Math.abs(term.getValue()))
                .thenComparing(Map.Entry::getKey))
        .ifPresent(
            pivot -> {
              equationOfUnknown.put(pivot.getKey(), equations.size());
              equations.add(new Equation(pivot.getKey(), rest));
            });
  }

  /** Whether an unknown is one of those that can be chosen at will, and then give all others. */
  public boolean isFree(int unknown) {
    return !equationOfUnknown.containsKey(unknown);
  }

  /** The same sum in the free unknowns alone. It is empty if the equations make the sum zero. */
  public Map<Integer, Double> remainder(Map<Integer, Double> sum) {
    Map<Integer, Double> factors = new HashMap<>(sum);
    while (true) {
      factors.values().removeIf(factor -> Math.abs(factor) < ROUND_OFF);
      Optional<Integer> first =
          factors.keySet().stream()
              .map(equationOfUnknown::get)
              .filter(Objects::nonNull)
              .min(Integer::compare);
      if (first.isEmpty()) {
        factors.values().removeIf(factor -> Math.abs(factor) < negligible);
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
