package org.betaframe.application.exchange;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A row of a SAF sheet or of a CSV table. Columns are asked for by their {@link #key}.
 *
 * @param file the workbook; empty for a table, whose file is the sheet
 * @param number as the spreadsheet shows it
 * @param cells those that are not empty
 * @param units by column, the unit that its heading names, if any
 */
record SheetRow(
    String file,
    String sheet,
    int number,
    Map<String, String> cells,
    Map<String, String> units,
    boolean imperial) {
  /** Far above any real value, and low enough that no product of a few overflows. */
  private static final double LARGEST = 1e30;

  /**
   * The letters and digits of a heading or of a choice, in lower case, since programs differ in the
   * rest.
   */
  static String key(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  ImportException error(String reason) {
    return new ImportException(
        (file.isEmpty() ? "" : file + ", sheet ") + Draft.harmless(sheet) + ", row " + number,
        Draft.harmless(reason));
  }

  boolean has(String column) {
    return cells.containsKey(key(column));
  }

  /** Empty if the cell is. */
  String text(String column) {
    return cells.getOrDefault(key(column), "");
  }

  String required(String column) {
    if (!has(column)) {
      throw error("'" + column + "' is missing");
    }
    return text(column);
  }

  String word(String column) {
    return key(text(column));
  }

  /** The key of one of some words; that of the first if the cell is empty. */
  String choice(String column, String... words) {
    String word = has(column) ? word(column) : key(words[0]);
    if (Stream.of(words).map(SheetRow::key).noneMatch(word::equals)) {
      throw error(
          "'"
              + column
              + "' is '"
              + Draft.shortened(text(column), 40)
              + "', but it must be one of: "
              + String.join(", ", words));
    }
    return word;
  }

  /** The items between its semicolons. */
  List<String> items(String column) {
    return Stream.of(text(column).split(";", -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** What a name in it stands for. */
  <T> T reference(String name, Map<String, T> known, String noun) {
    T found = known.get(name);
    if (found == null) {
      throw error("there is no " + noun + " '" + Draft.shortened(name, 60) + "'");
    }
    return found;
  }

  /** A part of a cell. SAF has no separator of thousands, so a comma is a decimal mark. */
  double parse(String column, String text) {
    String plain = text.strip().replace(',', '.').replace('−', '-');
    double value =
        plain.length() < 100 && plain.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
            ? Double.parseDouble(plain)
            : Double.NaN;
    if (!(Math.abs(value) < LARGEST)) {
      throw error(
          "'"
              + column
              + "' holds '"
              + Draft.shortened(text, 40)
              + "', which is no number that a model can have");
    }
    return value;
  }

  double bare(String column, double otherwise) {
    return has(column) ? parse(column, text(column)) : otherwise;
  }

  /** In N and m. */
  double value(String column, Measure measure) {
    return parse(column, required(column)) * factor(column, measure);
  }

  double value(String column, Measure measure, double otherwise) {
    return has(column) ? value(column, measure) : otherwise;
  }

  double[] values(String column, Measure measure) {
    return Stream.of(required(column).replaceAll("[()]", "").split(";", -1))
        .filter(item -> !item.isBlank())
        .mapToDouble(item -> parse(column, item) * factor(column, measure))
        .toArray();
  }

  private double factor(String column, Measure measure) {
    String unit = units.get(key(column));
    if (unit != null && !Measure.plain(unit).equals(measure.label(imperial))) {
      throw error(
          "the heading of '"
              + column
              + "' says ["
              + unit
              + "], but in "
              + (imperial ? "an imperial" : "a metric")
              + " model SAF has it in ["
              + measure.label(imperial)
              + "]; correct the heading, or 'System of units' on the sheet Model");
    }
    return measure.factor(imperial);
  }
}
