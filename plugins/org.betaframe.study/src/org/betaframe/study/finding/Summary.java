package org.betaframe.study.finding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betaframe.study.variable.Variable;

/**
 * The law of one quantity, in base units.
 *
 * @param reason why there are no figures; empty if there are
 * @param quantiles one for each of the {@link #LEVELS}
 * @param edges of the histogram's bars
 * @param shares the probability of each bar
 * @param samples 0 if the figures are exact
 */
public record Summary(
    Status status,
    String reason,
    Figure mean,
    Figure deviation,
    List<Figure> quantiles,
    List<Double> edges,
    List<Double> shares,
    long samples,
    List<String> warnings) {
  public static final List<Double> LEVELS = List.of(0.01, 0.05, 0.5, 0.95, 0.99);

  /**
   * The histogram leaves this probability out at each end, so that a long tail does not flatten it.
   */
  public static final double TAIL = 0.001;

  private static final int BARS = 30;

  /** A number with its 95 % interval. */
  public record Figure(double value, Range interval) {
    static Figure exact(double value) {
      return new Figure(value, new Range(value, value));
    }
  }

  public Summary {
    warnings = Sentences.of(warnings);
  }

  public static Summary none(Finding.NoAnswer absence) {
    return new Summary(
        absence.status(),
        absence.reason(),
        Figure.exact(Double.NaN),
        Figure.exact(Double.NaN),
        List.of(),
        List.of(),
        List.of(),
        0,
        List.of());
  }

  /** The edges of a histogram between two values. */
  public static double[] edges(double from, double to) {
    return to > from
        ? IntStream.rangeClosed(0, BARS)
            .mapToDouble(i -> i == BARS ? to : from + (to - from) * i / BARS)
            .toArray()
        : new double[] {from, to};
  }

  /** Exact. */
  public static Summary of(Variable variable) {
    double[] edges = edges(variable.fractile(TAIL), variable.fractile(1 - TAIL));
    List<Double> shares =
        IntStream.range(1, edges.length)
            .mapToObj(
                i ->
                    variable.distribution().cdf(edges[i])
                        - variable.distribution().cdf(edges[i - 1]))
            .toList();
    return new Summary(
        Status.OK,
        "",
        Figure.exact(variable.mean()),
        Figure.exact(variable.standardDeviation()),
        LEVELS.stream().map(level -> Figure.exact(variable.fractile(level))).toList(),
        DoubleStream.of(edges).boxed().toList(),
        shares,
        0,
        List.of());
  }

  /** By their names in JSON and CSV: mean, sd, q01, q05 and so on. */
  public Map<String, Figure> figures() {
    Map<String, Figure> figures = new LinkedHashMap<>();
    figures.put("mean", mean);
    figures.put("sd", deviation);
    for (int i = 0; i < quantiles.size(); i++) {
      figures.put(String.format(Locale.ROOT, "q%02.0f", 100 * LEVELS.get(i)), quantiles.get(i));
    }
    return figures;
  }

  /** The quantile of one of the levels. */
  public double quantile(double level) {
    return quantiles.get(LEVELS.indexOf(level)).value;
  }
}
