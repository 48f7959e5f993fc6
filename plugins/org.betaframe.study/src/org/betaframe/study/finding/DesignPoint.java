package org.betaframe.study.finding;

import java.util.Comparator;
import java.util.List;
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
  }

  /** A quantity of the governing mode, in base units; either value may be infinite or NaN. */
  public record Detail(String name, double value, double atMean, Unit unit) {}

  /** The coordinates, the most important first. */
  public List<Coordinate> byImportance() {
    return coordinates.stream()
        .sorted(Comparator.comparingDouble(Coordinate::importance).reversed())
        .toList();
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
