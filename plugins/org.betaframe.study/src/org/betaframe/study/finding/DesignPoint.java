package org.betaframe.study.finding;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.variable.Variable;
import org.betaframe.study.variable.Variables;

/**
 * The most likely point of failure.
 *
 * @param mode the name of the governing mode; empty if the check has only one
 * @param coordinates of the variables that reach the check, in the order of the case
 */
public record DesignPoint(String mode, List<Coordinate> coordinates, List<Detail> details) {
  /**
   * One variable at the design point.
   *
   * @param index its place among the variables of the case
   * @param alpha its sensitivity: positive if larger values lead to failure
   */
  public record Coordinate(Variable variable, int index, double value, double alpha) {
    /** α², its share of the uncertainty. */
    public double importance() {
      return alpha * alpha;
    }

    /** α as EN 1990 signs it: positive for a resistance, and negative for a load. */
    public double signedAlpha() {
      return 0 - alpha;
    }

    /** The design value that the same α gives at another β. */
    public Coordinate at(double beta) {
      return new Coordinate(
          variable, index, variable.distribution().fromStandardNormal(alpha * beta), alpha);
    }

    /**
     * The design value over the nominal one where a larger size leads to failure, and else the
     * inverse. NaN if either is zero, or if their signs differ.
     */
    public double partialFactor() {
      double ratio = value / variable.nominal();
      if (!(ratio > 0 && Double.isFinite(ratio))) {
        return Double.NaN;
      }
      return alpha * variable.nominal() > 0 ? ratio : 1 / ratio;
    }
  }

  /** A quantity of the governing mode, in base units; either value may be infinite or NaN. */
  public record Detail(String name, double value, double atMean, Unit unit) {}

  /** The coordinates, the most important first. */
  public List<Coordinate> byImportance() {
    return coordinates.stream()
        .sorted(Comparator.comparingDouble(Coordinate::importance).reversed())
        .toList();
  }

  /**
   * The importance of each variable, summed over those of a group, by the names in the text and the
   * most important first.
   */
  public Map<String, Double> familyImportance() {
    Map<String, Double> sums = new LinkedHashMap<>();
    coordinates.forEach(each -> sums.merge(each.variable.group(), each.importance(), Double::sum));
    Map<String, Double> sorted = new LinkedHashMap<>();
    sums.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .forEach(each -> sorted.put(each.getKey(), each.getValue()));
    return sorted;
  }

  /** The importance of the variables that each member or node has of its own, by its name. */
  public Map<String, Double> elementImportance() {
    Map<String, Double> sums = new LinkedHashMap<>();
    for (Coordinate each : coordinates) {
      Variable.Site site = each.variable.site();
      if (site != null) {
        sums.merge(site.element(), each.importance(), Double::sum);
      }
    }
    return sums;
  }

  DesignPoint about(Variables variables) {
    return new DesignPoint(
        mode,
        coordinates.stream()
            .map(
                each ->
                    new Coordinate(
                        variables.all().get(each.index), each.index, each.value, each.alpha))
            .toList(),
        details);
  }
}
