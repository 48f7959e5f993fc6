package org.betaframe.study.result;

import java.util.List;
import org.betaframe.study.Case;
import org.betaframe.study.unit.Unit;

/**
 * A curve to plot, such as load against displacement.
 *
 * @param situation the case that it belongs to
 */
public record Curve(Case situation, String title, Axis x, Axis y) {
  /** The values along one axis, in base units, and the unit to show them in. */
  public record Axis(String label, Unit unit, List<Double> values) {
    public Axis {
      values = List.copyOf(values);
    }
  }
}
