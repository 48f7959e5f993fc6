package org.betaframe.study.observation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.study.input.Location;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.variable.Variable;
import org.betaframe.study.variable.Variables;

/**
 * All that was observed, as one case takes it. A reading or a bound of a single uncorrelated
 * variable is already in that variable's law, exactly.
 *
 * @param indirect the others, which each method must take into account
 */
public record Observations(List<Update> direct, List<Observation> indirect) {
  public static final Observations NONE = new Observations(List.of(), List.of());

  /**
   * A variable whose law holds its observations.
   *
   * @param before as it was declared
   * @param probability of observations that fit the declared law as badly as these, or worse
   */
  public record Update(
      int index, Variable before, Variable after, double probability, Location location) {}

  /** Sorts observations of these variables. */
  public static Observations of(List<Observation> all, Variables variables) {
    Map<Integer, List<Observation>> direct = new TreeMap<>();
    List<Observation> indirect = new ArrayList<>();
    for (Observation observation : all) {
      int index = DirectUpdate.variableOf(observation);
      if (index >= 0 && !variables.joint().isCorrelated(index)) {
        direct.computeIfAbsent(index, unused -> new ArrayList<>()).add(observation);
      } else {
        indirect.add(observation);
      }
    }
    return new Observations(
        direct.entrySet().stream()
            .map(
                each ->
                    DirectUpdate.of(
                        each.getKey(), variables.all().get(each.getKey()), each.getValue()))
            .toList(),
        List.copyOf(indirect));
  }

  public boolean isEmpty() {
    return direct.isEmpty() && indirect.isEmpty();
  }

  /** The variables with the laws that they have after the direct observations, or before. */
  public Variables applied(Variables variables, boolean after) {
    return direct.isEmpty()
        ? variables
        : variables.with(
            direct.stream()
                .collect(Collectors.toMap(Update::index, after ? Update::after : Update::before)));
  }

  /**
   * The indirect ones that share a variable with these, or with each other, or are linked by a
   * correlation.
   */
  public List<Observation> bearingOn(BitSet variables, JointDistribution joint) {
    BitSet reached = indirect.isEmpty() ? variables : joint.linkedWith(variables);
    BitSet chosen = new BitSet();
    for (int before = -1; before < chosen.cardinality(); ) {
      before = chosen.cardinality();
      for (int i = chosen.nextClearBit(0); i < indirect.size(); i = chosen.nextClearBit(i + 1)) {
        BitSet own = indirect.get(i).formula().variables();
        if (own.intersects(reached)) {
          chosen.set(i);
          reached.or(joint.linkedWith(own));
        }
      }
    }
    return chosen.stream().mapToObj(indirect::get).toList();
  }

  /** The direct ones that bear on these variables, be it through an indirect one. */
  public List<Update> updating(BitSet variables, JointDistribution joint) {
    BitSet reached = (BitSet) variables.clone();
    bearingOn(variables, joint)
        .forEach(observation -> reached.or(observation.formula().variables()));
    return direct.stream().filter(update -> reached.get(update.index)).toList();
  }

  /** Whether any observation changes the law of these variables. */
  public boolean change(BitSet variables, JointDistribution joint) {
    return direct.stream().anyMatch(update -> variables.get(update.index))
        || !bearingOn(variables, joint).isEmpty();
  }

  /** The warning for observations that have this probability. */
  public static String doubt(double probability) {
    return "the model finds what was observed almost impossible (probability "
        + (probability < 1e-300 ? "below 1e-300" : Figures.significant(probability, 2))
        + "), so the model or an observation is wrong; check units, signs and errors";
  }
}
