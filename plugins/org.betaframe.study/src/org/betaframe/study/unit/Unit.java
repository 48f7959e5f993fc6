package org.betaframe.study.unit;

/**
 * A unit as it was written.
 *
 * @param factor the size of the unit in N, m, s and K
 */
public record Unit(String symbol, double factor, Dimension dimension) {
  public static final Unit ONE = new Unit("", 1, Dimension.NONE);

  /** How many of this unit make a value that is given in base units. */
  public double count(double value) {
    return value / factor;
  }

  /** A value in base units, written in this unit to four digits: "26.38 kN/m". */
  public String format(double value) {
    String number = Figures.significant(count(value), 4);
    return symbol.isEmpty() ? number : number + " " + symbol;
  }
}
