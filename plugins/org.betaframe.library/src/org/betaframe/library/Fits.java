package org.betaframe.library;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.fit.Family;
import org.betaframe.reliability.fit.Fit;
import org.betaframe.reliability.fit.Sample;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.data.DataColumn;
import org.betaframe.study.data.DataException;
import org.betaframe.study.data.Decimal;
import org.betaframe.study.data.Fitting;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Text;
import org.betaframe.study.value.Value;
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
            Parameter.of(
                "data",
                Type.Instance.ANY,
                "the file's path in quotes, relative to this file, or a list of fixed values"),
            Parameter.of(
                    "column",
                    new Type.Instance(Text.class, "a name in quotes"),
                    "its heading; needless if the file has one column of numbers")
                .optional(),
            Parameter.of("family", new Type.Choice(families), "the family to fit").orElse(BEST),
            Parameter.of(
                    "unit",
                    Numeric.FIXED.within(Numeric.Range.POSITIVE),
                    "what 1 in the file stands for, as in 1 MPa, unless the heading says so")
                .optional(),
            Parameter.of(
                    "decimal",
                    new Type.Choice("point", "comma"),
                    "the file's decimal mark, where its numbers leave that open")
                .optional(),
            Parameter.of(
                    "nominal",
                    Numeric.FIXED,
                    "the value that nominal(…) gives; the mean if left out")
                .optional()));
  }

  /** Values in base units, and the unit to show them in. */
  private record Observations(double[] values, Unit unit) {}

  private static Law fitted(Arguments given) {
    Value data = given.value("data", Value.class);
    Observations observations =
        data instanceof Text path ? read(given, path.text()) : listed(given, data);
    Sample sample;
    try {
      sample = Sample.of(observations.values);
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
    Unit unit = observations.unit;
    if (given.has("nominal") && !given.quantity("nominal").fits(unit.dimension())) {
      throw given.error(
          "nominal", "'nominal' must be " + unit.dimension().describe() + ", as the data are");
    }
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
                  + Figures.fixed(sample.predictiveIndex(USUAL_TARGET), 1));
    }
    return new Law(
        fit.family().key(),
        distribution,
        unit,
        given.has("nominal") ? given.number("nominal") : distribution.mean());
  }

  private static Observations listed(Arguments given, Value data) {
    for (String name : List.of("column", "unit", "decimal")) {
      if (given.has(name)) {
        throw given.error(name, "'" + name + "' is for a file, but 'data' is not a path in quotes");
      }
    }
    String objection = new Type.Several(Numeric.FIXED).objection(data);
    if (objection != null) {
      throw given.error("data", "each value of 'data' " + objection);
    }
    List<Quantity> items = given.quantities("data");
    return new Observations(
        items.stream().mapToDouble(item -> item.formula().atMean()).toArray(),
        Quantity.commonUnit(items, (a, b) -> "'data' mixes " + a + " with " + b));
  }

  private static Observations read(Arguments given, String path) {
    DataColumn column;
    try {
      column =
          DataColumn.read(
              given.context().readFile(path),
              given.has("column") ? given.word("column") : null,
              given.has("decimal")
                  ? Decimal.valueOf(given.word("decimal").toUpperCase(Locale.ROOT))
                  : null);
    } catch (DataException unreadable) {
      throw given.error(
          "data", path + ", line " + unreadable.line() + ": " + unreadable.getMessage());
    }
    column
        .remarks()
        .forEach(
            remark ->
                given.context().note(path + ", line " + remark.line() + ": " + remark.text()));
    Unit unit = given.has("unit") ? given.quantity("unit").unit() : column.unit();
    double factor = given.has("unit") ? given.number("unit") : unit.factor();
    if (!column.unit().equals(Unit.ONE)
        && (!unit.dimension().equals(column.unit().dimension())
            || Math.abs(factor / column.unit().factor() - 1) > 1e-9)) {
      throw given.error(
          "unit",
          "the column's heading gives its unit as "
              + column.unit().symbol()
              + "; leave 'unit' out");
    }
    return new Observations(
        Arrays.stream(column.values()).map(value -> value * factor).toArray(), unit);
  }
}
