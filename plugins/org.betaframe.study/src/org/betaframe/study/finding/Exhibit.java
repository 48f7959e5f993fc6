package org.betaframe.study.finding;

import java.util.List;
import org.betaframe.study.unit.Unit;

/**
 * A table or a curve that a method adds to its answer. Every report shows it without knowing the
 * method.
 *
 * @param columns of equal length
 * @param plotted whether it is also drawn, with the first column across and each other as a line
 */
public record Exhibit(String title, List<Column> columns, boolean plotted) {
  /** Values in base units, and the unit to show them in. */
  public record Column(String label, Unit unit, List<Double> values) {
    public Column {
      values = List.copyOf(values);
    }

    /** The label with the unit: "moment (kN*m)". */
    public String heading() {
      return unit.symbol().isEmpty() ? label : label + " (" + unit.symbol() + ")";
    }
  }

  public Exhibit {
    columns = List.copyOf(columns);
  }

  public int rows() {
    return columns.get(0).values.size();
  }
}
