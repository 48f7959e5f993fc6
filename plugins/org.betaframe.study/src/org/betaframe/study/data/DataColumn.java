package org.betaframe.study.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.betaframe.study.data.CsvTable.Row;
import org.betaframe.study.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * One column of numbers from a CSV file, as spreadsheets save it: with commas, semicolons or tabs,
 * either decimal mark, a title above the header, and empty rows.
 *
 * @param name empty if the file has no header
 * @param unit the one in its heading, as in "fc (MPa)", or in the row below; else {@link Unit#ONE}
 * @param values as written, not in base units
 * @param line of its heading
 * @param remarks on what was left out or assumed
 */
public record DataColumn(String name, Unit unit, double[] values, int line, List<Remark> remarks) {
  /** Something that the user should know about a line. */
  public record Remark(int line, String text) {}

  private static final Pattern MISSING = Pattern.compile("(?i)|-+|–|—|#?n/?[ad]|nan|null|none");
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?iu)((grand |sub-?)?totals?|sum|mean|average|median|count|min(imum)?|max(imum)?|sd|std|st(andard)?\\.? ?dev(iation)?|c\\.?o?\\.?v|soma|m[eé]dia|desvio[- ]padr[aã]o|summe|gesamt|mittelwert)\\.? ?:?");

  /**
   * Reads a column.
   *
   * @param name null for the only column of numbers
   * @param decimal null to tell it from the file
   * @throws DataException if it cannot be read, or could be read in two ways
   */
  public static DataColumn read(String text, @Nullable String name, @Nullable Decimal decimal) {
    Heading heading =
        Heading.find(CsvTable.readings(text.startsWith("\uFEFF") ? text.substring(1) : text), name);
    int column = heading.column();
    List<Row> body = heading.body();
    Optional<Unit> unit = UnitLabel.read(heading.unit());
    if (!body.isEmpty()
        && !body.get(0).hasNumber()
        && UnitLabel.read(withPowers(body.get(0).cell(column))).isPresent()) {
      unit = UnitLabel.read(withPowers(body.get(0).cell(column)));
      body = body.subList(1, body.size());
    }
    List<Remark> remarks = new ArrayList<>();
    List<Row> rows = observations(heading, body, remarks);
    Decimal mark = decimal == null ? decimalOf(heading, rows, remarks) : decimal;
    double[] values = new double[rows.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = mark.read(rows.get(i).cell(column));
      if (!Double.isFinite(values[i])) {
        throw new DataException(
            rows.get(i).line(),
            quoted(rows.get(i), column)
                + (Double.isNaN(values[i])
                    ? " is not a number with a decimal " + mark.name().toLowerCase(Locale.ROOT)
                    : " is too large"));
      }
    }
    return new DataColumn(
        unit.isPresent() ? heading.name() : heading.text(),
        unit.orElse(Unit.ONE),
        values,
        heading.line(),
        remarks);
  }

  /** A row of units often has N/mm2. In a heading, that has always left the numbers bare. */
  private static String withPowers(String cell) {
    return cell.replaceAll("(?<=\\p{L})([2-4])", "^$1");
  }

  /** The rows that hold a value of the column. */
  private static List<Row> observations(Heading heading, List<Row> body, List<Remark> remarks) {
    int column = heading.column();
    Row header = heading.row() < 0 ? null : heading.sheet().rows().get(heading.row());
    int end = body.size();
    while (end > 0 && isFooter(body.get(end - 1), column)) {
      end--;
    }
    List<Row> rows = new ArrayList<>();
    List<Row> gaps = new ArrayList<>();
    for (int i = 0; i < body.size(); i++) {
      Row row = body.get(i);
      if (i >= end) {
        if (!row.cell(column).isEmpty()) {
          remarks.add(
              new Remark(
                  row.line(),
                  quoted(row, column)
                      + " is left out, as part of a summary or a note under the table"));
        }
      } else if (header != null && row.width() > header.cells().size()) {
        throw new DataException(
            row.line(),
            "this row has "
                + row.width()
                + " cells but the header has "
                + header.cells().size()
                + (heading.sheet().separator() == ','
                    ? "; if the numbers have commas, quote them or separate the cells with semicolons"
                    : ""));
      } else if (MISSING.matcher(row.cell(column)).matches()) {
        gaps.add(row);
      } else if (Decimal.isNumber(row.cell(column))) {
        rows.add(row);
      } else if (!row.cell(0).startsWith("# ")
          && (header == null || !row.cells().equals(header.cells()))) {
        throw new DataException(row.line(), quoted(row, column) + " is not a number");
      }
    }
    if (!gaps.isEmpty()) {
      remarks.add(
          new Remark(
              gaps.get(0).line(),
              gaps.size() == 1
                  ? "this row has no value, and is left out"
                  : gaps.size() + " rows have no value and are left out; this is the first"));
    }
    return rows;
  }

  /** A row of totals, or words alone. A cell with a digit may be a mistyped value, and is not. */
  private static boolean isFooter(Row row, int column) {
    String label = row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow();
    return SUMMARY.matcher(label).matches()
        || (!row.hasNumber()
            && (row.cell(column).isEmpty() || row.cell(column).matches("\\W*\\p{L}{3,}\\W* .*")));
  }

  private static Decimal decimalOf(Heading heading, List<Row> rows, List<Remark> remarks) {
    int column = heading.column();
    Row pointed = firstOnly(rows, column, Decimal.POINT, Decimal.COMMA);
    Row commaed = firstOnly(rows, column, Decimal.COMMA, Decimal.POINT);
    if (pointed != null && commaed != null) {
      throw new DataException(
          Math.max(pointed.line(), commaed.line()),
          quoted(pointed, column)
              + " on line "
              + pointed.line()
              + " has a decimal point but "
              + quoted(commaed, column)
              + " on line "
              + commaed.line()
              + " has a decimal comma; use one mark");
    }
    if (pointed != null || commaed != null) {
      return pointed != null ? Decimal.POINT : Decimal.COMMA;
    }
    Row doubtful =
        rows.stream()
            .filter(
                row -> Decimal.POINT.read(row.cell(column)) != Decimal.COMMA.read(row.cell(column)))
            .findFirst()
            .orElse(null);
    return doubtful == null ? Decimal.POINT : byContext(heading, rows, doubtful, remarks);
  }

  /** For a column of numbers such as 1.234, which either mark could explain. */
  private static Decimal byContext(
      Heading heading, List<Row> rows, Row doubtful, List<Remark> remarks) {
    Set<Decimal> elsewhere = new HashSet<>();
    for (Row row : rows) {
      for (String cell : row.cells()) {
        if (Decimal.POINT.reads(cell) != Decimal.COMMA.reads(cell)) {
          elsewhere.add(Decimal.POINT.reads(cell) ? Decimal.POINT : Decimal.COMMA);
        }
      }
    }
    if (elsewhere.size() == 1) {
      return elsewhere.iterator().next();
    }
    int column = heading.column();
    char separator = heading.sheet().separator();
    Decimal written = doubtful.cell(column).contains(",") ? Decimal.COMMA : Decimal.POINT;
    // Whole numbers among them, such as 980 beside 1.020, point to thousands.
    boolean allAlike =
        rows.stream()
            .allMatch(row -> row.cell(column).contains(written == Decimal.COMMA ? "," : "."));
    boolean customary = (written == Decimal.COMMA) == (separator == ';');
    if (!customary || !allAlike) {
      throw new DataException(
          doubtful.line(),
          quoted(doubtful, column)
              + " may have a decimal mark or a mark of thousands; say whether 'decimal' is point or comma");
    }
    remarks.add(
        new Remark(
            doubtful.line(),
            quoted(doubtful, column)
                + " is read with a decimal mark; if that marks thousands, say whether 'decimal' is point or comma"));
    return written;
  }

  private static @Nullable Row firstOnly(List<Row> rows, int column, Decimal reads, Decimal fails) {
    return rows.stream()
        .filter(row -> reads.reads(row.cell(column)) && !fails.reads(row.cell(column)))
        .findFirst()
        .orElse(null);
  }

  private static String quoted(Row row, int column) {
    return "'" + shortened(row.cell(column)) + "'";
  }

  static String shortened(String text) {
    return text.codePointCount(0, text.length()) > 40
        ? text.substring(0, text.offsetByCodePoints(0, 40)) + "…"
        : text;
  }
}
