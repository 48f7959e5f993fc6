package org.betaframe.library;

import java.util.List;
import java.util.Locale;
import org.betaframe.engine.method.ActiveLearningMethod;
import org.betaframe.engine.method.FormMethod;
import org.betaframe.engine.method.FosmMethod;
import org.betaframe.engine.method.ImportanceMethod;
import org.betaframe.engine.method.MonteCarloMethod;
import org.betaframe.engine.method.SensitivityMethod;
import org.betaframe.engine.method.StatisticsMethod;
import org.betaframe.engine.method.SubsetMethod;
import org.betaframe.reliability.sampling.MonteCarlo;
import org.betaframe.reliability.surrogate.ActiveLearning;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.unit.Dimension;

/** The methods of analysis. */
final class Methods {
  private static final int MOST_SAMPLES = 1_000_000_000;

  /** The work of a Gaussian process grows with the cube of its points. */
  private static final int MOST_EVALUATIONS = 1_500;

  static final Parameter SEED =
      Parameter.of("seed", Numeric.WHOLE, "the same seed gives the same result").orElse(1);

  private Methods() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.METHOD,
            "form",
            "The first-order reliability method: β, pf, the design point and each variable's α², for the least safe failure mode of each check.",
            given ->
                new FormMethod(
                    given.word("points").equals("all")
                        ? FormMethod.Depth.ALL_POINTS
                        : FormMethod.Depth.NEAREST),
            Parameter.of(
                    "points",
                    new Type.Choice("nearest", "all"),
                    "all also lists the other design points that add to pf")
                .orElse("nearest")),
        Entry.of(
            Kind.METHOD,
            "sorm",
            "The second-order reliability method: the exact probability of the paraboloid at each design point, and their union.",
            given -> new FormMethod(FormMethod.Depth.SECOND_ORDER)),
        Entry.of(
            Kind.METHOD,
            "fosm",
            "Cornell's index: g at the mean over the standard deviation of its tangent there. It ignores the families, and changes when g is rewritten.",
            given -> new FosmMethod()),
        Entry.of(
            Kind.METHOD,
            "monte_carlo",
            "Monte Carlo simulation. Each sampled frame serves all checks.",
            Methods::monteCarlo,
            samples(100_000, "how many, or the most if cov is given"),
            SEED,
            Parameter.of(
                    "design",
                    new Type.Choice("random", "latin_hypercube"),
                    "how the samples are spread")
                .orElse("random"),
            Parameter.of(
                    "cov",
                    Numeric.FIXED.in(Dimension.NONE).within(Numeric.Range.POSITIVE),
                    "stops once every pf has this coefficient of variation")
                .optional()),
        Entry.of(
            Kind.METHOD,
            "importance_sampling",
            "Sampling around every design point that is found.",
            given -> new ImportanceMethod(samples(given), seed(given)),
            samples(10_000, "for each check"),
            SEED),
        Entry.of(
            Kind.METHOD,
            "subset",
            "Subset simulation. It needs no design point. Each level lowers the probability tenfold.",
            given -> new SubsetMethod(samples(given), seed(given)),
            samples(10_000, "for each level of each check"),
            SEED),
        Entry.of(
            Kind.METHOD,
            "active_learning",
            "For limit states that are slow or rough, in up to about 20 variables. A Gaussian process picks the points to evaluate, and is sampled in their place. The interval includes its error.",
            given ->
                new ActiveLearningMethod(
                    new ActiveLearning(
                        given.count("evaluations", 20, MOST_EVALUATIONS),
                        given.number("tolerance"),
                        seed(given))),
            Parameter.of("evaluations", Numeric.WHOLE, "the most for each check").orElse(400),
            Parameter.of(
                    "tolerance",
                    Numeric.FIXED.in(Dimension.NONE).within(Numeric.Range.POSITIVE),
                    "it stops once the surrogate leaves β this uncertain, either way")
                .orElse(0.04),
            SEED),
        Entry.of(
            Kind.METHOD,
            "statistics",
            "The mean, the standard deviation, quantiles and a histogram of outputs and of checks' margins.",
            given -> new StatisticsMethod(samples(given), seed(given)),
            samples(100_000, "how many"),
            SEED),
        sensitivity(
            SensitivityMethod.Measure.SOBOL,
            "Sobol's first-order and total indices of checks and outputs. The variables must be independent.",
            "with n variables, each costs n + 2 evaluations"),
        sensitivity(
            SensitivityMethod.Measure.SRC,
            "Standardised regression coefficients of checks and outputs. The variables must be independent.",
            "how many"),
        sensitivity(
            SensitivityMethod.Measure.PRCC,
            "Partial rank correlation coefficients of checks and outputs.",
            "how many"));
  }

  private static Entry sensitivity(
      SensitivityMethod.Measure measure, String help, String ofSamples) {
    return Entry.of(
        Kind.METHOD,
        measure.name().toLowerCase(Locale.ROOT),
        help,
        given -> new SensitivityMethod(measure, samples(given), seed(given)),
        samples(10_000, ofSamples),
        SEED);
  }

  static Parameter samples(int usual, String help) {
    return Parameter.of("samples", Numeric.WHOLE, help).orElse(usual);
  }

  static int samples(Arguments given) {
    return given.count("samples", 100, MOST_SAMPLES);
  }

  static long seed(Arguments given) {
    return Math.round(given.number("seed"));
  }

  private static MonteCarloMethod monteCarlo(Arguments given) {
    double cov = given.has("cov") ? given.number("cov") : 0;
    if (cov >= 1) {
      throw given.error("cov", "'cov' must be below 1, such as 0.05");
    }
    MonteCarlo plan =
        MonteCarlo.of(given.count("samples", 1, MOST_SAMPLES), seed(given)).stoppingAt(cov);
    return new MonteCarloMethod(
        given.word("design").equals("random") ? plan : plan.latinHypercube());
  }
}
