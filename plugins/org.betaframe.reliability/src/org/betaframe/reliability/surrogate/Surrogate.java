package org.betaframe.reliability.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.reliability.distribution.StandardNormal;
import org.jspecify.annotations.Nullable;

/**
 * A Gaussian process for each function of a limit state, which fails where any is negative.
 * Immutable.
 */
final class Surrogate {
  /** What is believed of one point. */
  record Belief(List<GaussianProcess.Forecast> forecasts) {}

  private record Part(
      int key, GaussianProcess process, ToDoubleFunction<Evaluations.Point> function) {
    double noise() {
      return Math.sqrt(process.covariance().noise());
    }
  }

  private static final int FIRST_STEPS = 30;
  private static final int LATER_STEPS = 6;

  private final List<Part> parts = new ArrayList<>();

  /** The factor on all deviations. */
  private final double caution;

  /** Each process starts from its covariance in the earlier surrogate, if there is one. */
  Surrogate(Evaluations evaluations, @Nullable Surrogate earlier, double caution) {
    this.caution = caution;
    evaluations
        .functions()
        .forEach(
            (key, function) -> {
              List<Evaluations.Point> known =
                  evaluations.points().stream()
                      .filter(point -> Double.isFinite(function.applyAsDouble(point)))
                      .toList();
              Optional<Covariance> start =
                  Stream.ofNullable(earlier)
                      .flatMap(each -> each.parts.stream())
                      .filter(part -> part.key == key)
                      .map(part -> part.process.covariance())
                      .findFirst();
              if (!known.isEmpty()) {
                parts.add(
                    new Part(
                        key,
                        GaussianProcess.fit(
                            start.orElse(Covariance.usual(known.get(0).input().length)),
                            known.stream().map(Evaluations.Point::input).toList(),
                            known.stream().mapToDouble(function).toArray(),
                            start.isPresent() ? LATER_STEPS : FIRST_STEPS),
                        function));
              }
            });
  }

  double mean(double[] input) {
    double least = Double.POSITIVE_INFINITY;
    for (Part part : parts) {
      least = Math.min(least, part.process.mean(input));
    }
    return least;
  }

  /** The margin less so many deviations, with the noise. */
  double lowest(double[] input, double deviations) {
    double least = Double.POSITIVE_INFINITY;
    for (Part part : parts) {
      GaussianProcess.Forecast forecast = part.process.at(input);
      least =
          Math.min(
              least,
              forecast.mean()
                  - deviations * Math.hypot(caution * forecast.deviation(), part.noise()));
    }
    return least;
  }

  Belief at(double[] input) {
    return new Belief(parts.stream().map(part -> part.process.at(input)).toList());
  }

  /**
   * The chance of failure if each margin is so many deviations above its mean; without the noise it
   * is 0 or 1.
   */
  double failure(Belief belief, double deviations, boolean noisy) {
    double survival = 1;
    for (int k = 0; k < parts.size(); k++) {
      GaussianProcess.Forecast forecast = belief.forecasts.get(k);
      double margin = forecast.mean() + deviations * caution * forecast.deviation();
      survival *= noisy ? StandardNormal.cdf(margin / parts.get(k).noise()) : margin > 0 ? 1 : 0;
    }
    return 1 - survival;
  }

  /** The function that is likeliest to fail. */
  private int governing(Belief belief) {
    return IntStream.range(0, parts.size())
        .boxed()
        .min(Comparator.comparingDouble(k -> index(belief, k)))
        .orElseThrow();
  }

  private double index(Belief belief, int part) {
    return belief.forecasts.get(part).mean() / (caution * belief.forecasts.get(part).deviation());
  }

  /** The chance that the mean has the wrong sign, but never zero. */
  double doubt(Belief belief) {
    return Math.max(1e-30, StandardNormal.cdf(-Math.abs(index(belief, governing(belief)))));
  }

  /** For each point, the share of its variance that an evaluation at each other would remove. */
  double[][] explained(List<Belief> beliefs) {
    double[][] shares = new double[beliefs.size()][beliefs.size()];
    for (int i = 0; i < shares.length; i++) {
      int k = governing(beliefs.get(i));
      GaussianProcess.Forecast own = beliefs.get(i).forecasts.get(k);
      Arrays.setAll(
          shares[i], j -> parts.get(k).process.explained(own, beliefs.get(j).forecasts.get(k)));
    }
    return shares;
  }

  /**
   * The error at a point that it has not seen, over the deviation that the process itself expected.
   */
  double surprise(Evaluations.Point point) {
    Belief belief = at(point.input());
    int governing = governing(belief);
    double largest = 0;
    for (int k = 0; k < parts.size(); k++) {
      GaussianProcess.Forecast forecast = belief.forecasts.get(k);
      double actual = parts.get(k).function.applyAsDouble(point);
      if (Double.isFinite(actual) && (k == governing || actual <= 0)) {
        largest =
            Math.max(
                largest,
                Math.abs(actual - forecast.mean())
                    / Math.hypot(forecast.deviation(), parts.get(k).noise()));
      }
    }
    return largest;
  }
}
