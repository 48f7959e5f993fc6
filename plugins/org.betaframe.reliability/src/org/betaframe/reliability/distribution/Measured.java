package org.betaframe.reliability.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Another law after a reading of its variable with a normal error, by Bayes's rule.
 *
 * <p>The density of the parent's standard normal value z is tabulated, and its logarithm is taken
 * as straight between the nodes. Each cell then integrates and inverts exactly.
 */
public final class Measured implements Distribution {
  private static final double REACH = 38;
  private static final int FIRST_CELLS = 152;

  /**
   * How far the logarithm of the density may be from straight, where it is within {@link #DEPTH} of
   * its peak.
   */
  private static final double TOLERANCE = 1e-5;

  private static final double DEPTH = 60;
  private static final int HALVINGS = 40;

  private final Distribution parent;
  private final double reading;
  private final double error;
  private double peak = Double.NEGATIVE_INFINITY;
  private final double[] nodes;
  private final double[] logDensities;

  /** The logarithms of the probabilities below and above each node. */
  private final double[] below;

  private final double[] above;
  private final Moments moments;

  private Measured(Distribution parent, double reading, double error) {
    this.parent = parent;
    this.reading = reading;
    this.error = error;
    nodes = nodes();
    int last = nodes.length - 1;
    logDensities = Arrays.stream(nodes).map(z -> logDensity(z) - peak).toArray();
    below = new double[nodes.length];
    above = new double[nodes.length];
    below[0] = Double.NEGATIVE_INFINITY;
    above[last] = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < last; i++) {
      below[i + 1] = logSum(below[i], logMass(i, i + 1, nodes[i + 1] - nodes[i]));
      int j = last - i;
      above[j - 1] = logSum(above[j], logMass(j, j - 1, nodes[j] - nodes[j - 1]));
    }
    double total = below[last];
    for (double[] column : List.of(logDensities, below, above)) {
      Arrays.setAll(column, i -> column[i] - total);
    }
    moments = Moments.of(this::fromStandardNormal);
  }

  public static Measured of(Distribution parent, double reading, double error) {
    if (!(error >= 1e-6 * parent.standardDeviation())) {
      throw new IllegalArgumentException(
          "a reading this exact leaves no uncertainty; write the value as a let");
    }
    return new Measured(parent, reading, error);
  }

  /**
   * The least of z² + ((x − reading)/error)². It is about χ² with one degree of freedom if the
   * parent law is right.
   */
  public double misfit() {
    return -2 * peak;
  }

  private double logDensity(double z) {
    double residual = (parent.fromStandardNormal(z) - reading) / error;
    double value = -(z * z + residual * residual) / 2;
    return value > -1e30 ? value : -1e30;
  }

  private double[] nodes() {
    double read = Math.max(-REACH, Math.min(REACH, parent.toStandardNormal(reading)));
    double[] coarse =
        DoubleStream.concat(
                IntStream.rangeClosed(0, FIRST_CELLS)
                    .mapToDouble(i -> REACH * (2.0 * i / FIRST_CELLS - 1)),
                DoubleStream.of(read + 0.0))
            .sorted()
            .distinct()
            .toArray();
    peak = Arrays.stream(coarse).map(this::logDensity).max().orElseThrow();
    DoubleStream.Builder fine = DoubleStream.builder().add(coarse[0]);
    for (int i = 1; i < coarse.length; i++) {
      refine(coarse[i - 1], logDensity(coarse[i - 1]), coarse[i], logDensity(coarse[i]), 0, fine);
    }
    return fine.build().toArray();
  }

  private void refine(
      double from, double atFrom, double to, double atTo, int halvings, DoubleStream.Builder fine) {
    double middle = (from + to) / 2;
    double atMiddle = logDensity(middle);
    peak = Math.max(peak, atMiddle);
    double depth = peak - Math.max(atMiddle, Math.max(atFrom, atTo));
    double allowed =
        depth < DEPTH ? TOLERANCE * (1 + depth) + 1e-12 * Math.abs(peak) : depth / DEPTH;
    if (halvings < HALVINGS
        && to - from > 1e-12
        && Math.abs(atMiddle - (atFrom + atTo) / 2) > allowed) {
      refine(from, atFrom, middle, atMiddle, halvings + 1, fine);
      refine(middle, atMiddle, to, atTo, halvings + 1, fine);
    } else {
      fine.add(to);
    }
  }

  /** The rate at which the logarithm of the density rises from a node towards its neighbour. */
  private double rate(int from, int towards) {
    return (logDensities[towards] - logDensities[from]) / Math.abs(nodes[towards] - nodes[from]);
  }

  private double logMass(int from, int towards, double length) {
    double rise = rate(from, towards) * length;
    double size = Math.abs(rise);
    double higher =
        length == Math.abs(nodes[towards] - nodes[from])
            ? Math.max(logDensities[from], logDensities[towards])
            : logDensities[from] + Math.max(0, rise);
    return higher + Math.log(length * (size < 1e-12 ? 1 : -Math.expm1(-size) / size));
  }

  private static double logSum(double a, double b) {
    double larger = Math.max(a, b);
    return Double.isInfinite(larger) ? larger : larger + Math.log1p(Math.exp(-Math.abs(a - b)));
  }

  /** The node at or below z, but not the last. */
  private int cell(double z) {
    int found = Arrays.binarySearch(nodes, z);
    return Math.max(0, Math.min(nodes.length - 2, found < 0 ? -found - 2 : found));
  }

  private double logDensityOfNormal(double z) {
    int cell = cell(z);
    return logDensities[cell] + rate(cell, cell + 1) * (z - nodes[cell]);
  }

  private double parentNormal(double u) {
    double wanted = StandardNormal.logCdf(-Math.abs(u));
    double[] tail = u <= 0 ? below : above;
    int outer = u <= 0 ? 0 : nodes.length - 1;
    int inner = nodes.length - 1 - outer;
    while (Math.abs(inner - outer) > 1) {
      int middle = (inner + outer) / 2;
      if (tail[middle] <= wanted) {
        outer = middle;
      } else {
        inner = middle;
      }
    }
    // From the inner node outwards, where the density is higher and cannot underflow.
    double rest = Math.exp(tail[inner] - logDensities[inner]) * -Math.expm1(wanted - tail[inner]);
    double rate = rate(inner, outer);
    double length =
        Math.abs(rate * rest) < 1e-12 ? rest : Math.log1p(Math.max(-1, rate * rest)) / rate;
    double width = nodes[outer] - nodes[inner];
    return nodes[inner] + Math.copySign(length < Math.abs(width) ? length : width, width);
  }

  @Override
  public double mean() {
    return moments.mean();
  }

  @Override
  public double standardDeviation() {
    return moments.sd();
  }

  @Override
  public double density(double x) {
    double z = parent.toStandardNormal(x);
    return Math.abs(z) < REACH
        ? parent.density(x) * Math.exp(logDensityOfNormal(z) - StandardNormal.logDensity(z))
        : 0;
  }

  @Override
  public double cdf(double x) {
    double z = Math.max(-REACH, Math.min(REACH, parent.toStandardNormal(x)));
    int cell = cell(z);
    return Math.min(1, Math.exp(logSum(below[cell], logMass(cell, cell + 1, z - nodes[cell]))));
  }

  @Override
  public double survival(double x) {
    double z = Math.max(-REACH, Math.min(REACH, parent.toStandardNormal(x)));
    int next = cell(z) + 1;
    return Math.min(1, Math.exp(logSum(above[next], logMass(next, next - 1, nodes[next] - z))));
  }

  @Override
  public double fromStandardNormal(double u) {
    return parent.fromStandardNormal(parentNormal(u));
  }

  @Override
  public double slope(double u, double x) {
    double z = parentNormal(u);
    return parent.slope(z, x) * Math.exp(StandardNormal.logDensity(u) - logDensityOfNormal(z));
  }
}
