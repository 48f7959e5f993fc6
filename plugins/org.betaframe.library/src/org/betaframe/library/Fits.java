package org.betaframe.library;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.fit.Family;
import org.betaframe.reliability.fit.Fit;
import org.betaframe.reliability.fit.Prediction;
import org.betaframe.reliability.fit.Sample;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.data.Fitting;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.variable.Law;

/** The distributions that are fitted to data. */
final class Fits {
  private static final String BEST = "best";

  /** Enough to tell a fit that is rejected at 5 %. */
  private static final int REPLICAS = 199;

  /** EN 1990, Annex D, allows for the uncertainty of a fit up to about this many tests. */
  private static final int ENOUGH = 30;

  /** The β at which that uncertainty is illustrated: the usual target over 50 years. */
  private static final double USUAL_TARGET = 3.8;

  private Fits() {}

  static List<Entry> entries() {
    List<String> families =
        Stream.concat(Stream.of(BEST), Stream.of(Family.values()).map(Family::key)).toList();
    return List.of(
        Entry.of(
            Kind.DISTRIBUTION,
            "fitted",
            "A distribution fitted to a column of a CSV file, or to a list of values such as over(sweep, expression). The best family is the one with the least Anderson–Darling statistic.",
            Fits::fitted,
            Parameter.of("data", Type.Instance.ANY, TestData.HELP),
            TestData.COLUMN,
            Parameter.of("family", new Type.Choice(families), "the family to fit").orElse(BEST),
            TestData.UNIT,
            TestData.DECIMAL,
            Parameter.of(
                    "nominal",
                    Numeric.FIXED,
                    "the value that nominal(…) gives; the mean if left out")
                .optional(),
            Parameter.of(
                    "estimate",
                    new Type.Choice("point", "predictive"),
                    "predictive includes the uncertainty of few tests, as in EN 1990, Annex D; it takes the normal or, if none is named, the lognormal family")
                .orElse("point"),
            Parameter.of(
                    "cov",
                    Numeric.FIXED.in(Dimension.NONE).within(Numeric.Range.POSITIVE),
                    "for a predictive law, the coefficient of variation if it is known from elsewhere")
                .optional()));
  }

  private static Law fitted(Arguments given) {
    TestData data = TestData.of(given, "data");
    if (given.has("nominal") && !given.quantity("nominal").fits(data.unit().dimension())) {
      throw given.error(
          "nominal",
          "'nominal' must be " + data.unit().dimension().describe() + ", as the data are");
    }
    OptionalDouble nominal = optional(given, "nominal");
    if (given.word("estimate").equals("predictive")) {
      return predictive(given, data, nominal);
    }
    if (given.has("cov")) {
      throw given.error("cov", "a known 'cov' goes with 'estimate = predictive'");
    }
    return point(given, data, nominal);
  }

  private static OptionalDouble optional(Arguments given, String name) {
    return given.has(name) ? OptionalDouble.of(given.number(name)) : OptionalDouble.empty();
  }

  private static Law predictive(Arguments given, TestData data, OptionalDouble nominal) {
    String family = given.word("family").equals(BEST) ? "lognormal" : given.word("family");
    if (!family.equals("normal") && !family.equals("lognormal")) {
      throw given.error("family", "a predictive law is normal or lognormal");
    }
    Distribution law;
    try {
      law = Prediction.of(data.values(), family.equals("lognormal"), optional(given, "cov"));
    } catch (IllegalArgumentException unusable) {
      throw given.error("data", String.valueOf(unusable.getMessage()));
    }
    given
        .context()
        .note(
            "predicted from "
                + data.values().length
                + " "
                + family
                + " values: the median is "
                + data.unit().format(law.quantile(0.5))
                + " and the 5 % fractile "
                + data.unit().format(law.quantile(0.05)));
    return new Law("predictive " + family, law, data.unit(), nominal);
  }

  private static Law point(Arguments given, TestData data, OptionalDouble nominal) {
    Sample sample;
    try {
      sample = Sample.of(data.values());
    } catch (IllegalArgumentException unusable) {
      throw given.error("data", String.valueOf(unusable.getMessage()));
    }
    String wanted = given.word("family");
    Map<String, String> unfitted = new HashMap<>();
    List<Fit> fits =
        Fitting.rank(
            sample,
            Stream.of(Family.values())
                .filter(f -> wanted.equals(BEST) || wanted.equals(f.key()))
                .toList(),
            unfitted);
    if (fits.isEmpty()) {
      throw given.error("family", wanted + " cannot be fitted: " + unfitted.get(wanted));
    }
    Fit fit = fits.get(0);
    Unit unit = data.unit();
    Distribution distribution = fit.distribution();
    double p = fit.significance(REPLICAS).anderson();
    given
        .context()
        .note(
            "fitted to "
                + sample.size()
                + " values: "
                + fit.family().key()
                + "(mean = "
                + unit.format(distribution.mean())
                + ", sd = "
                + unit.format(distribution.standardDeviation())
                + "); Anderson–Darling's test "
                + (p < Fitting.SIGNIFICANCE ? "rejects it" : "accepts it")
                + " (p = "
                + Figures.significant(p, 2)
                + ")");
    if (sample.size() < ENOUGH) {
      given
          .context()
          .warn(
              "this law rests on only "
                  + sample.size()
                  + " values, and β ignores how uncertain that makes it: a β of "
                  + Figures.fixed(USUAL_TARGET, 1)
                  + " that depends on this variable alone is really about "
                  + Figures.fixed(sample.predictiveIndex(USUAL_TARGET), 1)
                  + "; 'estimate = predictive' includes that");
    }
    return new Law(fit.family().key(), distribution, unit, nominal);
  }
}
