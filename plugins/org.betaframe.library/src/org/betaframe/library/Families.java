package org.betaframe.library;

import static org.betaframe.study.catalogue.Numeric.FIXED;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.betaframe.reliability.distribution.Beta;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.distribution.Exponential;
import org.betaframe.reliability.distribution.Frechet;
import org.betaframe.reliability.distribution.Gamma;
import org.betaframe.reliability.distribution.GeneralisedExtreme;
import org.betaframe.reliability.distribution.Gumbel;
import org.betaframe.reliability.distribution.Lognormal;
import org.betaframe.reliability.distribution.Normal;
import org.betaframe.reliability.distribution.Shifted;
import org.betaframe.reliability.distribution.Uniform;
import org.betaframe.reliability.distribution.Weibull;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Numeric.Range;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.input.InputException;
import org.betaframe.study.unit.Dimension;

/** The families of distributions. Their moments are always those of the variable itself. */
final class Families {
  private static final Numeric SIZE = FIXED.within(Range.POSITIVE);
  private static final Numeric RATIO = SIZE.in(Dimension.NONE);
  private static final Parameter MIN = Parameter.of("min", FIXED, "the lower bound").optional();
  private static final Parameter MAX = Parameter.of("max", FIXED, "the upper bound").optional();
  private static final Parameter LOCATION =
      Parameter.of("location", FIXED, "with scale, in place of the moments").optional();
  private static final Parameter SCALE =
      Parameter.of("scale", SIZE, "of the family's own formula").optional();
  private static final Parameter SHAPE =
      Parameter.of("shape", RATIO, "with scale, in place of the moments").optional();

  private Families() {}

  static List<Entry> entries() {
    return List.of(
        family("normal", "The normal distribution.", given -> given.byMoments(Normal::of)),
        family(
            "lognormal",
            "A positive variable whose logarithm is normal. With shift, it starts there and not at zero.",
            Families::lognormal,
            Parameter.of("median", FIXED, "with log_sd, in place of the moments").optional(),
            Parameter.of("log_sd", RATIO, "the standard deviation of the logarithm").optional(),
            Parameter.of(
                    "shift",
                    FIXED,
                    "the lower bound; the other arguments describe the variable with its shift")
                .optional()),
        family(
            "gumbel",
            "The Gumbel distribution of largest values, as for extreme loads: F = exp(−exp(−(x − location)/scale)).",
            given -> given.byOwn("location", "scale", Gumbel::withMode, Gumbel::of),
            LOCATION,
            SCALE),
        family(
            "gamma",
            "The gamma distribution, as for sustained live load. Its mean is shape × scale.",
            given ->
                given.byOwn(
                    "scale",
                    "shape",
                    (scale, shape) -> Gamma.of(shape * scale, Math.sqrt(shape) * scale),
                    Gamma::of),
            SCALE,
            SHAPE),
        family(
            "weibull",
            "The two-parameter Weibull distribution of smallest values, from zero: F = 1 − exp(−(x/scale)^shape).",
            given -> given.byOwn("scale", "shape", Weibull::withShape, Weibull::of),
            SCALE,
            SHAPE),
        family(
            "frechet",
            "The Fréchet distribution of largest values, from zero: F = exp(−(scale/x)^shape).",
            given -> given.byOwn("scale", "shape", Frechet::withShape, Frechet::of),
            SCALE,
            SHAPE),
        family(
            "gev",
            "The generalised extreme value distribution: F = exp(−(1 + shape × (x − location)/scale)^(−1/shape)).",
            Families::extreme,
            LOCATION,
            SCALE,
            Parameter.of(
                    "shape",
                    FIXED.in(Dimension.NONE),
                    "always needed: positive for a long upper tail, negative for an upper bound")
                .optional()),
        family(
            "beta",
            "The beta distribution between min and max, by its moments.",
            Families::beta,
            MIN.orElse(0),
            MAX.orElse(1)),
        family(
            "uniform",
            "The uniform distribution, by its moments or by min and max.",
            Families::uniform,
            MIN,
            MAX),
        family(
            "exponential",
            "The exponential distribution. It starts at zero, or at mean − sd if sd or cov is given.",
            Families::exponential));
  }

  /** Bounds stand before the fractile, since studies may give them by position. */
  private static Entry family(
      String name, String help, Function<LawArguments, Distribution> factory, Parameter... own) {
    List<Parameter> parameters = new ArrayList<>(LawArguments.MOMENTS);
    parameters.addAll(List.of(own));
    parameters.addAll(LawArguments.FRACTILE);
    return new Entry(
        Kind.DISTRIBUTION,
        name,
        help,
        List.copyOf(parameters),
        given -> new LawArguments(name, given).law(factory));
  }

  private static Distribution lognormal(LawArguments law) {
    double shift = law.given().has("shift") ? law.given().number("shift") : 0;
    for (String name : List.of("mean", "median", "fractile")) {
      if (shift != 0 && law.given().has(name) && law.given().number(name) <= shift) {
        throw law.given()
            .error("shift", "'shift' is the lower bound, so it must be below '" + name + "'");
      }
    }
    return law.byOwn(
        "median",
        "log_sd",
        (median, zeta) -> Shifted.of(Lognormal.withMedian(median - shift, zeta), shift),
        (mean, sd) -> Shifted.of(Lognormal.of(mean - shift, sd), shift));
  }

  private static Distribution extreme(LawArguments law) {
    double shape = law.given().number("shape");
    return law.byOwn(
        "location",
        "scale",
        (location, scale) -> GeneralisedExtreme.withLocation(location, scale, shape),
        (mean, sd) -> GeneralisedExtreme.of(mean, sd, shape));
  }

  private static Distribution beta(LawArguments law) {
    Arguments given = law.given();
    if (!law.unit().dimension().isNone() && !given.has("max")) {
      throw new InputException("a beta variable with a unit needs 'max'");
    }
    return law.byMoments((mean, sd) -> Beta.of(mean, sd, given.number("min"), given.number("max")));
  }

  private static Distribution uniform(LawArguments law) {
    return law.byOwn("min", "max", Uniform::between, Uniform::of);
  }

  private static Distribution exponential(LawArguments law) {
    Arguments given = law.given();
    if (given.has("cov") || given.has("sd") || (given.has("mean") && given.has("fractile"))) {
      return law.byMoments(Exponential::of);
    }
    double mean =
        given.has("fractile")
            ? given.number("fractile") / -Math.log1p(-law.probability())
            : given.number("mean");
    if (mean <= 0) {
      throw given.error(
          "mean", "an exponential that starts at zero needs a positive mean; add 'sd' to shift it");
    }
    return Exponential.of(mean, mean);
  }
}
