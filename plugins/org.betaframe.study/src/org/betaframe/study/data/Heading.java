package org.betaframe.study.data;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.betaframe.study.data.CsvTable.Row;
import org.jspecify.annotations.Nullable;

/**
 * Where a column starts in a sheet.
 *
 * @param row the index of the header among the sheet's rows; −1 if there is none
 */
record Heading(CsvTable sheet, int row, int column) {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*\\S) ?[(\\[]([^()\\[\\]]{1,20})[)\\]]");
  private static final int LISTED = 20;

  String text() {
    return row < 0 ? "" : sheet.rows().get(row).cell(column);
  }

  /** "fc" of "fc (MPa)". */
  String name() {
    return part(text(), 1, text());
  }

  /** "MPa" of "fc (MPa)"; empty if there is no such part. */
  String unit() {
    return part(text(), 2, "");
  }

  private static String part(String heading, int group, String otherwise) {
    Matcher parts = WITH_UNIT.matcher(heading);
    return heading.length() < 200 && parts.matches() ? parts.group(group).strip() : otherwise;
  }

  /** Finds a column by its name, or the only column of numbers if the name is null. */
  static Heading find(List<CsvTable> readings, @Nullable String name) {
    if (readings.get(0).rows().isEmpty()) {
      throw new DataException(1, "the file is empty");
    }
    if (name == null) {
      return only(readings);
    }
    String wanted = CsvTable.tidy(name);
    List<Predicate<String>> tests =
        List.of(
            wanted::equals,
            wanted::equalsIgnoreCase,
            cell -> wanted.equalsIgnoreCase(part(cell, 1, cell)));
    for (CsvTable sheet : wanted.isEmpty() ? List.<CsvTable>of() : readings) {
      for (Predicate<String> test : tests) {
        Heading found = search(sheet, test);
        if (found != null && !found.cutsItsNumbers()) {
          return found;
        }
      }
    }
    Heading first = aboveNumbers(readings);
    throw new DataException(
        first.line(),
        "there is no column '" + DataColumn.shortened(wanted) + "'; " + first.listing());
  }

  /** Whether it stands alone above numbers with decimal commas, taken for separators. */
  private boolean cutsItsNumbers() {
    return sheet.separator() == ',' && row >= 0 && sheet.rows().get(row).cells().size() == 1;
  }

  /** Of a title and a header that both hold the name, the header is the later one. */
  private static @Nullable Heading search(CsvTable sheet, Predicate<String> test) {
    Heading found = null;
    for (int r = 0; r < sheet.rows().size(); r++) {
      Row row = sheet.rows().get(r);
      int[] columns =
          IntStream.range(0, row.cells().size()).filter(c -> test.test(row.cell(c))).toArray();
      if (columns.length > 1) {
        throw new DataException(
            row.line(),
            "columns "
                + (columns[0] + 1)
                + " and "
                + (columns[1] + 1)
                + " are both named '"
                + DataColumn.shortened(row.cell(columns[0]))
                + "'; rename one");
      }
      if (columns.length == 1) {
        found = new Heading(sheet, r, columns[0]);
      } else if (found != null && Decimal.isNumber(row.cell(found.column))) {
        break;
      }
    }
    return found;
  }

  /** The last row before the rows of numbers begin, in the likeliest reading. */
  private static Heading aboveNumbers(List<CsvTable> readings) {
    Heading heading = null;
    for (CsvTable sheet : readings) {
      List<Row> rows = sheet.rows();
      int first = 0;
      while (first < rows.size()
          && !(rows.get(first).hasNumber()
              && (first + 1 == rows.size() || rows.get(first + 1).hasNumber()))) {
        first++;
      }
      heading = new Heading(sheet, first == rows.size() ? 0 : first - 1, 0);
      if (!heading.cutsItsNumbers()) {
        break;
      }
    }
    return requireNonNull(heading);
  }

  private static Heading only(List<CsvTable> readings) {
    Heading header = aboveNumbers(readings);
    List<Row> body = header.body();
    int[] numeric =
        body.stream()
            .flatMapToInt(
                row -> IntStream.range(0, row.width()).filter(c -> Decimal.isNumber(row.cell(c))))
            .distinct()
            .toArray();
    if (numeric.length != 1) {
      throw new DataException(
          header.line(),
          numeric.length == 0
              ? "the file has no column of numbers"
              : "name the column to fit; " + header.listing());
    }
    return new Heading(header.sheet, header.row, numeric[0]);
  }

  List<Row> body() {
    return sheet.rows().subList(Math.min(row + 1, sheet.rows().size()), sheet.rows().size());
  }

  int line() {
    return row < 0 || sheet.rows().isEmpty() ? 1 : sheet.rows().get(row).line();
  }

  private String listing() {
    if (row < 0 || sheet.rows().isEmpty()) {
      return "the file has no header, so add a line with the columns' names";
    }
    List<String> names =
        sheet.rows().get(row).cells().stream().filter(cell -> !cell.isEmpty()).toList();
    return names.stream()
        .limit(LISTED)
        .map(DataColumn::shortened)
        .collect(joining("', '", "the columns are '", names.size() > LISTED ? "', …" : "'"));
  }
}
