package org.betaframe.library;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.data.DataColumn;
import org.betaframe.study.data.DataException;
import org.betaframe.study.data.Decimal;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Text;
import org.betaframe.study.value.Value;

/**
 * The values of some tests, from a list or a column of a CSV file: in base units, with the unit to
 * show them in.
 */
record TestData(double[] values, Unit unit) {
  static final String HELP =
      "the file's path in quotes, relative to this file, or a list of fixed values";
  static final Parameter COLUMN =
      Parameter.of(
              "column",
              new Type.Instance(Text.class, "a name in quotes"),
              "its heading; needless if the file has one column of numbers")
          .optional();
  static final Parameter UNIT =
      Parameter.of(
              "unit",
              Numeric.FIXED.within(Numeric.Range.POSITIVE),
              "what 1 in the file stands for, as in 1 MPa, unless the heading or the row under it says so")
          .optional();
  static final Parameter DECIMAL =
      Parameter.of(
              "decimal",
              new Type.Choice("point", "comma"),
              "the file's decimal mark, where its numbers leave that open")
          .optional();

  /** From the argument of this name, and those of the three parameters above. */
  static TestData of(Arguments given, String name) {
    Value data = given.value(name, Value.class);
    return data instanceof Text path ? read(given, name, path.text()) : listed(given, name, data);
  }

  private static TestData listed(Arguments given, String name, Value data) {
    for (String option : List.of("column", "unit", "decimal")) {
      if (given.has(option)) {
        throw given.error(
            option, "'" + option + "' is for a file, but '" + name + "' is not a path in quotes");
      }
    }
    String objection = new Type.Several(Numeric.FIXED).objection(data);
    if (objection != null) {
      throw given.error(name, "each value of '" + name + "' " + objection);
    }
    List<Quantity> items = given.quantities(name);
    return new TestData(
        items.stream().mapToDouble(item -> item.formula().atMean()).toArray(),
        Quantity.commonUnit(items, (a, b) -> "'" + name + "' mixes " + a + " with " + b));
  }

  private static TestData read(Arguments given, String name, String path) {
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
          name, path + ", line " + unreadable.line() + ": " + unreadable.getMessage());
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
    return new TestData(
        Arrays.stream(column.values()).map(value -> value * factor).toArray(), unit);
  }
}
