package org.betaframe.study.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.fit.Discrepancy;
import org.betaframe.reliability.fit.Family;
import org.betaframe.reliability.fit.Fit;
import org.betaframe.reliability.fit.Sample;
import org.betaframe.study.unit.Figures;

/**
 * Every family fitted to a column, in the column's own unit.
 *
 * @param sorted the values in ascending order
 * @param classes of the χ² test
 * @param candidates the best first
 * @param unfitted by family, why it cannot describe the values
 */
public record Fitting(
    DataColumn column,
    double[] sorted,
    double mean,
    double standardDeviation,
    int classes,
    List<Candidate> candidates,
    Map<String, String> unfitted) {
  /** The replicas behind each p-value, whose standard error at 0.05 is then 0.005. */
  public static final int REPLICAS = 1999;

  /** A family is rejected below this p-value of Anderson and Darling's test. */
  public static final double SIGNIFICANCE = 0.05;

  /** A test of fit, with a p-value that allows for the estimated parameters. */
  public record Verdict(double statistic, double p) {}

  /** One family with its estimates and its tests. */
  public record Candidate(
      String family,
      double mean,
      double standardDeviation,
      Verdict kolmogorov,
      Verdict anderson,
      Verdict chiSquare,
      DoubleUnaryOperator density,
      DoubleUnaryOperator quantile) {
    public boolean isRejected() {
      return anderson.p < SIGNIFICANCE;
    }
  }

  /** Classes of equal width, with one more edge than counts. */
  public record Histogram(double[] edges, int[] counts) {}

  /**
   * Fits and ranks the families.
   *
   * @throws DataException if there are too few values, or they are all equal
   */
  public static Fitting of(DataColumn column) {
    Sample sample;
    try {
      sample = Sample.of(column.values());
    } catch (IllegalArgumentException unusable) {
      throw new DataException(column.line(), String.valueOf(unusable.getMessage()));
    }
    Map<String, String> unfitted = new LinkedHashMap<>();
    return new Fitting(
        column,
        IntStream.range(0, sample.size()).mapToDouble(sample::value).toArray(),
        sample.mean(),
        sample.standardDeviation(),
        Discrepancy.classes(sample.size()),
        rank(sample, List.of(Family.values()), unfitted).stream().map(Fitting::candidate).toList(),
        unfitted);
  }

  /** The fits of some families, the best first. Those that fail are put in {@code unfitted}. */
  public static List<Fit> rank(Sample sample, List<Family> families, Map<String, String> unfitted) {
    List<Fit> fits = new ArrayList<>();
    for (Family family : families) {
      try {
        fits.add(family.fit(sample));
      } catch (IllegalArgumentException impossible) {
        unfitted.put(family.key(), String.valueOf(impossible.getMessage()));
      }
    }
    fits.sort(Fit.BEST_FIRST);
    return fits;
  }

  private static Candidate candidate(Fit fit) {
    Discrepancy statistics = fit.statistics();
    Discrepancy p = fit.significance(REPLICAS);
    Distribution distribution = fit.distribution();
    return new Candidate(
        fit.family().key(),
        distribution.mean(),
        distribution.standardDeviation(),
        new Verdict(statistics.kolmogorov(), p.kolmogorov()),
        new Verdict(statistics.anderson(), p.anderson()),
        new Verdict(statistics.chiSquare(), p.chiSquare()),
        distribution::density,
        distribution::quantile);
  }

  /** By Sturges's rule. */
  public Histogram histogram() {
    int[] counts = new int[(int) Math.ceil(1 + Math.log(sorted.length) / Math.log(2))];
    double width = (sorted[sorted.length - 1] - sorted[0]) / counts.length;
    for (double value : sorted) {
      counts[Math.min(counts.length - 1, (int) ((value - sorted[0]) / width + 1e-9))]++;
    }
    return new Histogram(
        IntStream.rangeClosed(0, counts.length).mapToDouble(i -> sorted[0] + i * width).toArray(),
        counts);
  }

  /** Pairs of a family's quantile at (i − ½)/n and the i-th value, thinned to about 500. */
  public double[][] quantiles(Candidate candidate) {
    int n = sorted.length;
    int stride = (n + 399) / 400;
    return IntStream.range(0, n)
        .filter(i -> i < 50 || i >= n - 50 || i % stride == 0)
        .mapToObj(i -> new double[] {candidate.quantile.applyAsDouble((i + 0.5) / n), sorted[i]})
        .toArray(double[][]::new);
  }

  /** The statement that declares a candidate in a study. */
  public String statement(Candidate candidate) {
    String name = column.name().replaceAll("[^\\p{L}0-9_]+", "_").replaceAll("^_|_$", "");
    if (name.isEmpty() || !Character.isLetter(name.charAt(0)) || name.equals("not")) {
      name = name.isEmpty() ? "X" : "X_" + name;
    }
    // The mean needs as many decimals as the scatter.
    int digits =
        4 + (int) Math.max(0, Math.log10(Math.abs(candidate.mean) / candidate.standardDeviation));
    String unit = column.unit().symbol().isEmpty() ? "" : " " + column.unit().symbol();
    return "random "
        + name
        + " ~ "
        + candidate.family
        + "(mean = "
        + Figures.significant(candidate.mean, digits)
        + unit
        + ", sd = "
        + Figures.significant(candidate.standardDeviation, 4)
        + unit
        + ")";
  }
}
