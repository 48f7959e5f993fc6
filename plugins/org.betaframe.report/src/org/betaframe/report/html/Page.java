package org.betaframe.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.report.drawing.Svg;

/** HTML in the making. Every text that it is given stays text. */
final class Page {
  private static final String STYLE =
      """
      @page { size: A4; margin: 16mm 14mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; } }
      body { font: 13px/1.45 sans-serif; color: #1f2328; background: #fff; max-width: 760px; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word; }
      h1 { font-size: 22px; line-height: 1.25; }
      h2 { font-size: 17px; margin-top: 1.8em; border-bottom: 1px solid #c9ced4; }
      h3 { font-size: 14px; margin-bottom: 0.4em; }
      h1, h2, h3, .lead { break-after: avoid; }
      table { border-collapse: collapse; width: 100%; font-size: 11px; margin: 0.6em 0; }
      th, td { text-align: left; vertical-align: top; padding: 2px 6px; border-bottom: 1px solid #e3e6ea; }
      .long { overflow-wrap: anywhere; }
      .wide { font-size: 10px; }
      .wide th, .wide td { padding: 2px 4px; }
      li, .note { font-size: 11px; margin: 0.3em 0; }
      th { border-bottom-color: #5f6873; }
      tr, figure { break-inside: avoid; }
      .number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
      .alarm { color: #b2182b; }
      p.alarm, .alarm .number { font-weight: bold; }
      figure { margin: 0.8em 0; text-align: center; }
      svg { max-width: 100%; height: auto; vertical-align: top; }
      pre { font-size: 10px; white-space: pre-wrap; overflow-wrap: anywhere; }
      nav ol { columns: 2; margin: 0; }
      nav a { color: inherit; text-decoration: none; }
      h4 { font-size: 12px; margin: 0.9em 0 0.2em; break-after: avoid; }
      h4 + table td:last-child:not(.number) { width: 32%; }
      @media print { body { margin: 0; padding: 0; max-width: none; } .half svg { max-height: 120mm; } }
      """;

  /** A table with more columns than this is set in smaller type. */
  private static final int WIDE = 8;

  /** Only such a word may be broken, where it would push its table off the sheet. */
  private static final Pattern LONG_WORD = Pattern.compile("\\S{24}");

  private final StringBuilder html = new StringBuilder();
  private final List<String> chapters = new ArrayList<>();
  private int contentsAt;

  /** A column; one in which every row is empty is left out. */
  record Column<T>(String heading, boolean number, Function<T, String> text) {}

  Page(String title) {
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width\">\n")
        .append(
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n");
    add("title", title);
    html.append("<style>\n").append(STYLE).append("</style>\n</head>\n<body>\n");
    add("h1", title);
  }

  void add(String tag, String text) {
    add(tag, "", text);
  }

  void add(String tag, String style, String text) {
    html.append('<')
        .append(tag)
        .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
        .append('>')
        .append(Svg.escape(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  /** Marks the place of the table of contents, which is written last. */
  void contents() {
    contentsAt = html.length();
  }

  void chapter(String title) {
    chapters.add(title);
    html.append(
        "<h2 id=\"part"
            + chapters.size()
            + "\">"
            + chapters.size()
            + ". "
            + Svg.escape(title)
            + "</h2>\n");
  }

  void list(List<String> items) {
    html.append("<ul>\n");
    items.forEach(item -> add("li", item));
    html.append("</ul>\n");
  }

  <T> void table(List<Column<T>> columns, List<T> rows, Predicate<T> alarming) {
    List<Column<T>> used =
        columns.stream()
            .filter(column -> rows.stream().anyMatch(row -> !column.text.apply(row).isEmpty()))
            .toList();
    html.append(used.size() > WIDE ? "<table class=\"wide\">" : "<table>")
        .append("\n<thead><tr>\n");
    used.stream()
        .filter(column -> used.stream().anyMatch(any -> !any.heading.isEmpty()))
        .forEach(column -> add("th", column.number ? "number" : "", column.heading));
    html.append("</tr></thead>\n");
    for (T row : rows) {
      html.append(alarming.test(row) ? "<tr class=\"alarm\">\n" : "<tr>\n");
      for (Column<T> column : used) {
        String text = column.text.apply(row);
        add("td", column.number ? "number" : LONG_WORD.matcher(text).find() ? "long" : "", text);
      }
      html.append("</tr>\n");
    }
    html.append("</table>\n");
  }

  void pairs(Map<String, String> pairs) {
    table(
        List.of(
            new Column<>("", false, Map.Entry::getKey),
            new Column<Map.Entry<String, String>>("", false, Map.Entry::getValue)),
        List.copyOf(pairs.entrySet()),
        row -> false);
  }

  /** The pictures side by side. In the style "half", two figures fit on a sheet. */
  void figure(String style, List<String> svgs) {
    html.append("<figure class=\"" + style + "\">\n");
    svgs.forEach(svg -> html.append(svg.strip()));
    html.append("</figure>\n");
  }

  String close() {
    String contents =
        IntStream.range(0, chapters.size())
            .mapToObj(
                i ->
                    "<li><a href=\"#part"
                        + (i + 1)
                        + "\">"
                        + Svg.escape(chapters.get(i))
                        + "</a></li>\n")
            .collect(Collectors.joining("", "<nav>\n<h3>Contents</h3>\n<ol>\n", "</ol>\n</nav>\n"));
    return html.substring(0, contentsAt)
        + contents
        + html.substring(contentsAt)
        + "</body>\n</html>\n";
  }
}
