package org.betaframe.reliability.sampling;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.distribution.Interval;

/** Samples of one quantity, each with a weight, and what they say of its law. Immutable. */
public final class WeightedValues {
  /** An estimate with its 95 % interval. */
  public record Figure(double value, Interval interval) {}

  private final double[] values;

  /** Of each value, from the least; they add up to 1. */
  private final double[] weights;

  /** Those without a finite value or without weight are left out. */
  public WeightedValues(double[] sampled, double[] weighed) {
    int[] order =
        IntStream.range(0, sampled.length)
            .filter(i -> weighed[i] > 0 && Double.isFinite(sampled[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> sampled[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double all = IntStream.of(order).mapToDouble(i -> weighed[i]).sum();
    values = IntStream.of(order).mapToDouble(i -> sampled[i]).toArray();
    weights = IntStream.of(order).mapToDouble(i -> weighed[i] / all).toArray();
  }

  /** How many samples of equal weight they are worth. */
  public double effective() {
    return values.length == 0 ? 0 : 1 / Vectors.dot(weights, weights);
  }

  public Figure mean() {
    return expectation(x -> x);
  }

  public Figure deviation() {
    double mean = mean().value;
    Figure variance = expectation(x -> (x - mean) * (x - mean));
    return new Figure(
        Math.sqrt(variance.value),
        new Interval(
            Math.sqrt(Math.max(0, variance.interval.lower())),
            Math.sqrt(variance.interval.upper())));
  }

  /**
   * The interval is that of the probability below it, read off the samples. It is open on a side
   * where they end.
   */
  public Figure quantile(double probability) {
    double value = at(probability);
    Interval shares = expectation(x -> x <= value ? 1 : 0).interval;
    double width =
        Math.max(
                shares.upper() - shares.lower(),
                Interval.Z95 * Math.sqrt(probability * (1 - probability) / values.length))
            / 2;
    return new Figure(
        value,
        new Interval(
            probability - width <= 0 ? Double.NEGATIVE_INFINITY : at(probability - width),
            probability + width >= 1 ? Double.POSITIVE_INFINITY : at(probability + width)));
  }

  /** The probability of each stretch between two edges. */
  public double[] shares(double[] edges) {
    double[] shares = new double[edges.length - 1];
    int bin = 0;
    for (int i = 0; i < values.length && values[i] <= edges[shares.length]; i++) {
      while (values[i] > edges[bin + 1]) {
        bin++;
      }
      shares[bin] += values[i] >= edges[0] ? weights[i] : 0;
    }
    return shares;
  }

  private double at(double probability) {
    int i = 0;
    for (double below = weights[0];
        below < probability && i + 1 < values.length;
        below += weights[i]) {
      i++;
    }
    return values[i];
  }

  private Figure expectation(DoubleUnaryOperator function) {
    double[] terms = DoubleStream.of(values).map(function).toArray();
    double middle = terms[terms.length / 2];
    double mean =
        middle
            + IntStream.range(0, terms.length)
                .mapToDouble(i -> weights[i] * (terms[i] - middle))
                .sum();
    double variance =
        IntStream.range(0, terms.length)
            .mapToDouble(i -> Math.pow(weights[i] * (terms[i] - mean), 2))
            .sum();
    return new Figure(mean, Interval.around(mean, Interval.Z95 * Math.sqrt(variance)));
  }
}
