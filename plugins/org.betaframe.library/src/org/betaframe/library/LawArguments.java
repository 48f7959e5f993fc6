package org.betaframe.library;

import static org.betaframe.study.catalogue.Numeric.FIXED;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Numeric.Range;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.input.InputException;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.variable.Law;

/**
 * The three ways to state a law: by its moments, by a fractile with one of them, or by its family's
 * own parameters.
 */
record LawArguments(String family, Arguments given) {
  static final List<Parameter> MOMENTS =
      List.of(
          Parameter.of("mean", FIXED, "the mean of the variable itself").optional(),
          Parameter.of(
                  "cov",
                  FIXED.in(Dimension.NONE).within(Range.POSITIVE),
                  "the standard deviation over the mean's absolute value")
              .optional(),
          Parameter.of(
                  "sd", FIXED.within(Range.POSITIVE), "the standard deviation, in place of cov")
              .optional(),
          Parameter.of(
                  "nominal",
                  FIXED,
                  "the value that nominal(…) gives; if left out, the fractile or else the mean")
              .optional());

  static final List<Parameter> FRACTILE =
      List.of(
          Parameter.of(
                  "fractile",
                  FIXED,
                  "a characteristic value, in place of the mean or of the scatter")
              .optional(),
          Parameter.of(
                  "probability",
                  FIXED.in(Dimension.NONE),
                  "that the variable stays below the fractile, such as 0.05 or 0.98")
              .optional());

  /**
   * A family's factory, which throws {@link IllegalArgumentException} for numbers that it cannot
   * take.
   */
  interface Factory {
    Distribution of(double first, double second);
  }

  Law law(Function<LawArguments, Distribution> factory) {
    Unit unit = unit();
    if (given.has("probability") && !given.has("fractile")) {
      throw given.error(
          "probability",
          "'probability' goes with 'fractile'; for a load that may be absent, write intermittent(law, probability)");
    }
    try {
      return new Law(
          family,
          factory.apply(this),
          unit,
          Stream.of("nominal", "fractile")
              .filter(given::has)
              .mapToDouble(given::number)
              .findFirst());
    } catch (IllegalArgumentException impossible) {
      throw new InputException(String.valueOf(impossible.getMessage()));
    }
  }

  Unit unit() {
    List<Quantity> scales =
        Stream.of(
                "mean",
                "fractile",
                "median",
                "location",
                "scale",
                "sd",
                "min",
                "max",
                "shift",
                "nominal")
            .filter(given::has)
            .map(given::quantity)
            .toList();
    return scales.isEmpty()
        ? Unit.ONE
        : Quantity.commonUnit(
            scales,
            (a, b) ->
                "the arguments of "
                    + family
                    + " mix "
                    + a
                    + " with "
                    + b
                    + "; only cov has no unit");
  }

  /** By the two parameters with these names if either is given, and else as {@link #byMoments}. */
  Distribution byOwn(String first, String second, Factory own, Factory byMoments) {
    if (!given.has(first) && !given.has(second)) {
      return byMoments(byMoments);
    }
    if (Stream.of("mean", "cov", "sd", "fractile").anyMatch(given::has)) {
      throw new InputException(
          "give "
              + family
              + " either '"
              + first
              + "' and '"
              + second
              + "' or its moments, not both");
    }
    return own.of(given.number(first), given.number(second));
  }

  Distribution byMoments(Factory factory) {
    if (given.has("cov") && given.has("sd")) {
      throw given.error("sd", "give 'cov' or 'sd', not both");
    }
    boolean scattered = given.has("cov") || given.has("sd");
    if (!given.has("mean") && !given.has("fractile")) {
      throw new InputException(family + " needs 'mean', or 'fractile' with 'probability'");
    }
    if (given.has("mean") && given.has("fractile")) {
      if (scattered) {
        throw given.error(
            "fractile", "give two of the mean, the scatter and the fractile, not all three");
      }
      double mean = given.number("mean");
      double gap = Math.abs(given.number("fractile") - mean);
      return through(step -> factory.of(mean, gap * Math.exp(step)));
    }
    if (!scattered) {
      throw given.error("sd", "the scatter is missing; add 'cov = …' or 'sd = …'");
    }
    if (given.has("mean")) {
      return factory.of(given.number("mean"), deviation(given.number("mean")));
    }
    double fractile = given.number("fractile");
    double spread = deviation(fractile);
    return through(
        step -> {
          double mean = given.has("sd") ? fractile + step * spread : fractile * Math.exp(step);
          return factory.of(mean, deviation(mean));
        });
  }

  double probability() {
    double probability = given.number("probability");
    if (!(probability > 0 && probability < 1)) {
      throw given.error(
          "probability", "'probability' must lie between 0 and 1, such as 0.05 or 0.98");
    }
    return probability;
  }

  private double deviation(double mean) {
    if (given.has("sd")) {
      return given.number("sd");
    }
    if (mean == 0) {
      throw given.error("cov", "a variable with a mean of zero has no cov; give 'sd'");
    }
    return given.number("cov") * Math.abs(mean);
  }

  /**
   * Of laws along one parameter, the one with the given fractile that is nearest to the parameter's
   * zero.
   */
  private Distribution through(DoubleFunction<Distribution> laws) {
    double probability = probability();
    double fractile = given.number("fractile");
    DoubleUnaryOperator miss =
        step -> {
          try {
            return laws.apply(step).quantile(probability) - fractile;
          } catch (IllegalArgumentException outsideTheFamily) {
            return Double.NaN;
          }
        };
    double stride = 0.125;
    for (int i = 0; i < 160; i++) {
      double from = (i % 2 == 0 ? -i / 2 - 1 : i / 2) * stride;
      if (miss.applyAsDouble(from) * miss.applyAsDouble(from + stride) <= 0) {
        return laws.apply(
            new BrentSolver(1e-14, 1e-14).solve(500, miss::applyAsDouble, from, from + stride));
      }
    }
    throw given.error(
        "fractile",
        "no "
            + family
            + " law with these arguments has this fractile; 'probability' is that of staying below it");
  }
}
