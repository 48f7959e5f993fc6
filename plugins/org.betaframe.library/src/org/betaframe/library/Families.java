package org.betaframe.library;

import static org.betaframe.study.catalogue.Numeric.FIXED;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.reliability.distribution.Beta;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.distribution.Exponential;
import org.betaframe.reliability.distribution.Frechet;
import org.betaframe.reliability.distribution.Gamma;
import org.betaframe.reliability.distribution.Gumbel;
import org.betaframe.reliability.distribution.Lognormal;
import org.betaframe.reliability.distribution.Normal;
import org.betaframe.reliability.distribution.Truncated;
import org.betaframe.reliability.distribution.Uniform;
import org.betaframe.reliability.distribution.Weibull;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric.Range;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.input.InputException;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.variable.Law;

/** The distributions. Their moments are always those of the variable itself. */
final class Families {
  private static final Parameter MEAN =
      Parameter.of("mean", FIXED, "the mean of the variable itself");
  private static final Parameter COV =
      Parameter.of(
              "cov",
              FIXED.in(Dimension.NONE).within(Range.POSITIVE),
              "the standard deviation over the mean's absolute value")
          .optional();
  private static final Parameter SD =
      Parameter.of("sd", FIXED.within(Range.POSITIVE), "the standard deviation, in place of cov")
          .optional();
  private static final Parameter NOMINAL =
      Parameter.of("nominal", FIXED, "the value that nominal(…) gives; the mean if left out")
          .optional();
  private static final Parameter MIN = Parameter.of("min", FIXED, "the lower bound").optional();
  private static final Parameter MAX = Parameter.of("max", FIXED, "the upper bound").optional();

  private Families() {}

  static List<Entry> entries() {
    return List.of(
        byMoments("normal", "The normal distribution.", Normal::of),
        byMoments("lognormal", "A positive variable whose logarithm is normal.", Lognormal::of),
        byMoments(
            "gumbel",
            "The Gumbel distribution of largest values, as for extreme loads.",
            Gumbel::of),
        byMoments("gamma", "The gamma distribution, as for sustained live load.", Gamma::of),
        byMoments(
            "weibull",
            "The two-parameter Weibull distribution of smallest values, from zero.",
            Weibull::of),
        byMoments("frechet", "The Fréchet distribution of largest values, from zero.", Frechet::of),
        family(
            "beta",
            "The beta distribution between min and max, by its moments.",
            given ->
                Beta.of(
                    given.number("mean"),
                    deviation(given),
                    given.number("min"),
                    given.number("max")),
            MEAN,
            Parameter.of("min", FIXED, "the lower bound").orElse(0),
            Parameter.of("max", FIXED, "the upper bound").orElse(1)),
        Entry.of(
            Kind.DISTRIBUTION,
            "truncated",
            "Another distribution, cut off at one or two bounds. The mean and sd written there are those before the cut; the nominal value stays.",
            Families::truncated,
            Parameter.of(
                "law",
                new Type.Instance(Law.class, "a distribution"),
                "such as normal(mean = 30 MPa, cov = 0.15)"),
            MIN,
            MAX),
        family(
            "uniform",
            "The uniform distribution, by its moments or by min and max.",
            Families::uniform,
            MEAN.optional(),
            MIN,
            MAX),
        family(
            "exponential",
            "The exponential distribution. It starts at zero, or at mean − sd if sd or cov is given.",
            Families::exponential,
            MEAN));
  }

  private static Entry byMoments(
      String name, String help, BiFunction<Double, Double, Distribution> factory) {
    return family(name, help, given -> factory.apply(given.number("mean"), deviation(given)), MEAN);
  }

  private static Entry family(
      String name,
      String help,
      Function<Arguments, Distribution> factory,
      Parameter mean,
      Parameter... more) {
    List<Parameter> parameters = new ArrayList<>(List.of(mean, COV, SD, NOMINAL));
    parameters.addAll(List.of(more));
    return new Entry(
        Kind.DISTRIBUTION, name, help, List.copyOf(parameters), given -> law(name, given, factory));
  }

  private static Law law(
      String family, Arguments given, Function<Arguments, Distribution> factory) {
    List<Quantity> scales =
        Stream.of("mean", "sd", "min", "max", "nominal")
            .filter(given::has)
            .map(given::quantity)
            .toList();
    Unit unit =
        scales.isEmpty()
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
    if (family.equals("beta") && !unit.dimension().isNone() && !given.has("max")) {
      throw new InputException("a beta variable with a unit needs 'max'");
    }
    try {
      Distribution distribution = factory.apply(given);
      return new Law(
          family,
          distribution,
          unit,
          given.has("nominal") ? given.number("nominal") : distribution.mean());
    } catch (IllegalArgumentException impossible) {
      throw new InputException(String.valueOf(impossible.getMessage()));
    }
  }

  private static Law truncated(Arguments given) {
    Law whole = given.value("law", Law.class);
    if (!given.has("min") && !given.has("max")) {
      throw new InputException("truncated needs 'min', 'max' or both");
    }
    for (String bound : List.of("min", "max")) {
      if (given.has(bound) && !given.quantity(bound).fits(whole.unit().dimension())) {
        throw given.error(
            bound,
            "'"
                + bound
                + "' must be "
                + whole.unit().dimension().describe()
                + ", not "
                + given.quantity(bound).describe());
      }
    }
    try {
      return new Law(
          "truncated " + whole.family(),
          Truncated.of(
              whole.distribution(),
              given.has("min") ? given.number("min") : Double.NEGATIVE_INFINITY,
              given.has("max") ? given.number("max") : Double.POSITIVE_INFINITY),
          whole.unit(),
          whole.nominal());
    } catch (IllegalArgumentException impossible) {
      throw new InputException(String.valueOf(impossible.getMessage()));
    }
  }

  private static double deviation(Arguments given) {
    if (given.has("cov") == given.has("sd")) {
      throw given.error(
          "sd",
          given.has("sd")
              ? "give 'cov' or 'sd', not both"
              : "the scatter is missing; add 'cov = …' or 'sd = …'");
    }
    if (given.has("sd")) {
      return given.number("sd");
    }
    if (given.number("mean") == 0) {
      throw given.error("cov", "a variable with a mean of zero has no cov; give 'sd'");
    }
    return given.number("cov") * Math.abs(given.number("mean"));
  }

  private static Distribution uniform(Arguments given) {
    if (!given.has("min") && !given.has("max")) {
      return Uniform.of(given.number("mean"), deviation(given));
    }
    if (given.has("mean") || given.has("cov") || given.has("sd")) {
      throw new InputException("give uniform either 'min' and 'max' or its moments, not both");
    }
    return Uniform.between(given.number("min"), given.number("max"));
  }

  private static Distribution exponential(Arguments given) {
    double mean = given.number("mean");
    if (given.has("cov") || given.has("sd")) {
      return Exponential.of(mean, deviation(given));
    }
    if (mean <= 0) {
      throw given.error(
          "mean", "an exponential that starts at zero needs a positive mean; add 'sd' to shift it");
    }
    return Exponential.of(mean, mean);
  }
}
