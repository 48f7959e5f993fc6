package org.betaframe.study.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The rows of a text that hold something, as one separator cuts them.
 *
 * @param separator {@link #WHOLE_LINES} for a single column
 */
public record CsvTable(char separator, List<Row> rows) {
  /** A character that no text holds. */
  static final char WHOLE_LINES = '\u001f';

  private static final Pattern DECLARED = Pattern.compile("\"?sep=([^\"\\r\\n])\"?(?=[\\r\\n])");
  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x1a]");

  /** Cells are trimmed. Lines count from 1. */
  public record Row(int line, List<String> cells) {
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** Up to the last cell that holds something. */
    public int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }

    boolean hasNumber() {
      return cells.stream().anyMatch(Decimal::isNumber);
    }
  }

  /**
   * The readings of a text that make most of its rows a table, the likeliest first, and last that
   * of one column.
   */
  public static List<CsvTable> readings(String text) {
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt()) {
      String rest = text.substring(declared.end());
      return List.of(cut(rest, declared.group(1).charAt(0)));
    }
    List<CsvTable> readings = new ArrayList<>();
    DataException failure = null;
    // A comma comes last, because it is also a decimal mark.
    for (char separator : new char[] {'\t', ';', '|', ',', WHOLE_LINES}) {
      try {
        if (separator == WHOLE_LINES || text.indexOf(separator) >= 0) {
          CsvTable sheet = cut(text, separator);
          if (separator == WHOLE_LINES
              || 3 * sheet.rows.stream().filter(row -> row.cells.size() > 1).count()
                  > sheet.rows.size()) {
            readings.add(sheet);
          }
        }
      } catch (DataException unreadable) {
        failure = failure == null ? unreadable : failure;
      }
    }
    if (failure != null
        && readings.stream().allMatch(sheet -> sheet.separator == WHOLE_LINES)
        && !(readings.size() == 1 && readings.get(0).isOneColumn())) {
      throw failure;
    }
    return readings;
  }

  private boolean isOneColumn() {
    return rows.stream().anyMatch(Row::hasNumber);
  }

  private static CsvTable cut(String text, char separator) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .setTrailingData(true)
            .get();
    List<Row> rows = new ArrayList<>();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        Row row = new Row(line, record.stream().map(CsvTable::tidy).toList());
        if (row.width() > 0) {
          rows.add(row);
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException unclosed) {
      throw new DataException(line, "a quotation mark opens a cell here, and none closes it");
    }
    return new CsvTable(separator, rows);
  }

  static String tidy(String cell) {
    String visible =
        INVISIBLE.matcher(Normalizer.normalize(cell, Normalizer.Form.NFC)).replaceAll("");
    return SPACES.matcher(visible).replaceAll(" ").strip();
  }
}
