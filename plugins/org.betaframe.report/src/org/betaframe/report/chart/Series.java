package org.betaframe.report.chart;

/**
 * Points of a chart, and how to join them. A point that is not finite leaves a gap.
 *
 * @param name empty to keep it out of the legend
 * @param low with {@code high}, the interval at each point of a band; otherwise empty
 */
public record Series(
    String name, Style style, double[] x, double[] y, double[] low, double[] high) {
  private static final double[] NONE = {};

  /** How a series is drawn. */
  public enum Style {
    LINE,
    DASHED,
    POINTS,
    LINE_AND_POINTS,
    BAND,
    HISTOGRAM
  }

  public Series {
    if (x.length != y.length + (style == Style.HISTOGRAM ? 1 : 0)) {
      throw new IllegalArgumentException(name + ": " + x.length + " x for " + y.length + " y");
    }
  }

  public static Series line(String name, double[] x, double[] y) {
    return new Series(name, Style.LINE, x, y, NONE, NONE);
  }

  public static Series dashed(String name, double[] x, double[] y) {
    return new Series(name, Style.DASHED, x, y, NONE, NONE);
  }

  public static Series points(String name, double[] x, double[] y) {
    return new Series(name, Style.POINTS, x, y, NONE, NONE);
  }

  public static Series lineAndPoints(String name, double[] x, double[] y) {
    return new Series(name, Style.LINE_AND_POINTS, x, y, NONE, NONE);
  }

  /** A line inside a shaded interval. */
  public static Series band(String name, double[] x, double[] y, double[] low, double[] high) {
    return new Series(name, Style.BAND, x, y, low, high);
  }

  /** Bars between consecutive edges, of which there is one more than there are heights. */
  public static Series histogram(String name, double[] edges, double[] heights) {
    return new Series(name, Style.HISTOGRAM, edges, heights, NONE, NONE);
  }
}
