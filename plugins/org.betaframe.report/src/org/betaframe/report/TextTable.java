package org.betaframe.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Aligned columns of plain text. A column without any content is left out. */
public final class TextTable {
  private record Row(List<String> cells, List<String> notes) {}

  private final List<String> headings;
  private final List<Row> rows = new ArrayList<>();

  /** A heading that starts with "&gt;" aligns its column to the right. */
  public TextTable(String... headings) {
    this.headings = List.of(headings);
  }

  /** Users' text without the control characters that a terminal would obey. */
  public static String printable(String text) {
    return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
  }

  public void row(String... cells) {
    rows.add(new Row(Arrays.stream(cells).map(TextTable::printable).toList(), new ArrayList<>()));
  }

  /** Adds a line under the last row. */
  public void note(String text) {
    rows.get(rows.size() - 1).notes.add(printable(text));
  }

  @Override
  public String toString() {
    List<String> titles =
        headings.stream()
            .map(heading -> heading.startsWith(">") ? heading.substring(1) : heading)
            .toList();
    int[] widths = new int[headings.size()];
    for (Row row : rows) {
      for (int i = 0; i < widths.length; i++) {
        if (!row.cells.get(i).isEmpty()) {
          widths[i] =
              Math.max(widths[i], Math.max(titles.get(i).length(), row.cells.get(i).length()));
        }
      }
    }
    StringBuilder text = new StringBuilder(line(titles, widths));
    for (Row row : rows) {
      text.append(line(row.cells, widths));
      row.notes.forEach(note -> text.append("      ").append(note).append('\n'));
    }
    return text.toString();
  }

  private String line(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      if (widths[i] > 0) {
        String padding = " ".repeat(widths[i] - cells.get(i).length());
        line.append("  ")
            .append(
                headings.get(i).startsWith(">") ? padding + cells.get(i) : cells.get(i) + padding);
      }
    }
    return line.toString().stripTrailing() + "\n";
  }
}
