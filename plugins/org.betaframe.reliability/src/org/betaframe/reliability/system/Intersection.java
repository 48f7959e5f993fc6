package org.betaframe.reliability.system;

import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.norm;
import static org.betaframe.reliability.Vectors.plus;
import static org.betaframe.reliability.Vectors.times;
import static org.betaframe.reliability.Vectors.unit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.simulation.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * The probability that all of some components fail, by Genz's separation of variables (Genz and
 * Bretz 2009, chapter 4) on a randomly shifted lattice.
 *
 * <p>Space is turned so that each component bounds one coordinate given the earlier ones, the least
 * likely component first. One that depends on others adds a second bound to a coordinate, which is
 * how a singular correlation is met.
 */
final class Intersection {
  /** Σ coefficients·y ≥ beta, over the coordinates up to the one that it bounds. */
  private record Bound(double[] coefficients, double beta) {
    double own() {
      return coefficients[coefficients.length - 1];
    }

    double limit(double[] y) {
      double rest = beta;
      for (int k = 0; k < coefficients.length - 1; k++) {
        rest -= coefficients[k] * y[k];
      }
      return rest / own();
    }
  }

  /** The range of one coordinate less its tilt, and the bounds that set it. */
  private record Range(double lower, double upper, @Nullable Bound below, @Nullable Bound above) {
    /** φ(end) over the probability of the range: how hard that end pushes the mean inwards. */
    double push(double end) {
      double near = lower > 0 ? -lower : upper;
      double far = lower > 0 ? -upper : lower;
      double logMass =
          StandardNormal.logCdf(near)
              + Math.log(-Math.expm1(StandardNormal.logCdf(far) - StandardNormal.logCdf(near)));
      return upper > lower + 1e-6 ? Math.exp(StandardNormal.logDensity(end) - logMass) : 0;
    }

    double mean() {
      return upper > lower + 1e-6 ? push(lower) - push(upper) : (lower + upper) / 2;
    }
  }

  private static final double DEPENDENT = 1e-7;
  private static final int SHIFTS = 10;
  private static final int MOST_POINTS = 8192;

  private final List<List<Bound>> bounds = new ArrayList<>();
  private double[] tilt;

  Intersection(List<Component> components) {
    int m = components.size();
    double[][] residuals = components.stream().map(Component::alpha).toArray(double[][]::new);
    int rank = Math.min(m, residuals[0].length);
    double[][] coefficients = new double[m][rank];
    double[] margins = components.stream().mapToDouble(Component::beta).toArray();
    double[] lengths = new double[m];
    Arrays.fill(lengths, 1);
    double[] expected = new double[rank];
    tilt = new double[rank];
    List<Integer> open = new ArrayList<>(IntStream.range(0, m).boxed().toList());
    for (int k = 0; !open.isEmpty(); k++) {
      int pivot = Collections.max(open, Comparator.comparingDouble(i -> margins[i] / lengths[i]));
      double[] axis = unit(residuals[pivot]);
      List<Bound> here = new ArrayList<>();
      List<Integer> later = new ArrayList<>();
      for (int i : open) {
        coefficients[i][k] = dot(residuals[i], axis);
        residuals[i] = plus(residuals[i], -coefficients[i][k], axis);
        lengths[i] = Math.sqrt(dot(residuals[i], residuals[i]));
        if (lengths[i] < DEPENDENT || k == rank - 1) {
          here.add(new Bound(Arrays.copyOf(coefficients[i], k + 1), components.get(i).beta()));
        } else {
          later.add(i);
        }
      }
      bounds.add(here);
      expected[k] = range(k, expected).mean();
      for (int i : later) {
        margins[i] -= coefficients[i][k] * expected[k];
      }
      open = later;
    }
  }

  /**
   * Shifts each coordinate towards where the later ones need it, by a damped iteration on the
   * equations of Botev (2017). Any shift leaves the integral unbiased; a good one keeps its
   * relative error small far in the tail.
   */
  Intersection tilted() {
    double damping = 0.5;
    double[] correction = correction();
    for (int i = 0; i < 400 && norm(correction) > 1e-3 && damping > 1e-5; i++) {
      double[] before = tilt;
      tilt = plus(before, damping, correction);
      double[] next = correction();
      if (norm(next) < norm(correction)
          || dot(next, correction) > 0.5 * norm(next) * norm(correction)) {
        correction = next;
        damping = Math.min(1, 1.2 * damping);
      } else {
        tilt = before;
        damping /= 2;
      }
    }
    return this;
  }

  private double[] correction() {
    double[] y = new double[tilt.length];
    double[] correction = times(-1, tilt);
    for (int k = 0; k < bounds.size(); k++) {
      Range range = range(k, y);
      y[k] = tilt[k] + range.mean();
      for (int j = 0; j < k; j++) {
        if (range.below != null) {
          correction[j] +=
              range.push(range.lower) * range.below.coefficients[j] / range.below.own();
        }
        if (range.above != null) {
          correction[j] -=
              range.push(range.upper) * range.above.coefficients[j] / range.above.own();
        }
      }
    }
    return correction;
  }

  /**
   * Doubles the points until the standard error meets either tolerance or the effort is spent.
   *
   * @param effort the multiplications that it may take, roughly
   * @param pulse run often, so that it can cancel
   */
  Integral probability(
      double absoluteTolerance, double relativeTolerance, double effort, Runnable pulse) {
    double cost =
        SHIFTS
            * bounds.stream()
                .flatMap(List::stream)
                .mapToDouble(bound -> bound.coefficients.length + 10)
                .sum();
    int n = bounds.size();
    double[] generator = new double[n];
    double[][] points = new double[SHIFTS][n];
    RandomStream random = new RandomStream(bounds.stream().mapToInt(List::size).sum(), 0);
    int prime = 1;
    for (int k = 0; k < n; k++) {
      prime = Primes.nextPrime(prime + 1);
      generator[k] = Math.sqrt(prime) % 1;
      for (double[] point : points) {
        point[k] = random.uniform();
      }
    }
    double[] sums = new double[SHIFTS];
    int done = 0;
    for (int count = 16; ; count *= 2) {
      for (; done < count; done++) {
        pulse.run();
        for (int s = 0; s < SHIFTS; s++) {
          for (int k = 0; k < n; k++) {
            double moved = points[s][k] + generator[k];
            points[s][k] = moved < 1 ? moved : moved - 1;
          }
          sums[s] += integrand(points[s]);
        }
      }
      double mean = Arrays.stream(sums).sum() / SHIFTS;
      double error =
          norm(Arrays.stream(sums).map(sum -> sum - mean).toArray())
              / Math.sqrt(SHIFTS * (SHIFTS - 1.0));
      // So few points may all have missed a small region, unless even its bound is negligible.
      Range first = range(0, new double[n]);
      double unseen =
          absoluteTolerance > 0
              ? StandardNormal.between(first.lower, first.upper) / SHIFTS / count
              : 0;
      boolean precise =
          Math.max(error / count, count < 256 ? unseen : 0) <= absoluteTolerance
              && absoluteTolerance > 0;
      if (precise
          || (count >= 64 && error < relativeTolerance * mean)
          || count >= MOST_POINTS
          || 2 * count * cost > effort) {
        return new Integral(mean / count, error / count);
      }
    }
  }

  private double integrand(double[] point) {
    double[] y = new double[point.length];
    double product = 1;
    double logWeight = 0;
    for (int k = 0; k < y.length; k++) {
      Range range = range(k, y);
      // Work in the lower tail, where probabilities keep their digits.
      boolean mirrored = range.lower + range.upper > 0;
      double from = StandardNormal.cdf(mirrored ? -range.upper : range.lower);
      double mass = StandardNormal.cdf(mirrored ? -range.lower : range.upper) - from;
      if (!(mass > 0)) {
        return 0;
      }
      double folded = Math.abs(2 * point[k] - 1);
      double z =
          StandardNormal.quantile(
              Math.max(Double.MIN_NORMAL, Math.min(1 - 1e-16, from + folded * mass)));
      y[k] = tilt[k] + (mirrored ? -z : z);
      product *= mass;
      logWeight += tilt[k] * (tilt[k] / 2 - y[k]);
    }
    return Math.exp(Math.log(product) + logWeight);
  }

  private Range range(int k, double[] y) {
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    Bound below = null;
    Bound above = null;
    for (Bound bound : bounds.get(k)) {
      double limit = bound.limit(y) - tilt[k];
      if (bound.own() > 0 && limit > lower) {
        lower = limit;
        below = bound;
      } else if (bound.own() < 0 && limit < upper) {
        upper = limit;
        above = bound;
      }
    }
    return new Range(lower, upper, below, above);
  }
}
