package org.betaframe.application.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.betaframe.lang.source.Sources;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** The cells of a SAF workbook as text. Its sheets of results are not read. */
final class Workbook {
  private static final int MEGABYTES = 50;
  private static final int UNPACKED_MEGABYTES = 200;
  private static final int ROWS = 100_000;
  private static final int CELLS = 3_000_000;
  private static final int LETTERS = 40_000_000;
  private static final Pattern HEADING = Pattern.compile("([^\\[]*)\\[([^\\]]*)\\].*");

  private record Line(int number, List<String> cells) {}

  private record Table(String name, List<Line> lines) {}

  private final String file;
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private long cells;
  private long letters;

  Workbook(Path path) {
    file = path.toString();
    try {
      requireModest(path);
      try (ReadableWorkbook book = new ReadableWorkbook(path.toFile())) {
        for (Sheet sheet : book.getSheets().toList()) {
          if (!SheetRow.key(sheet.getName()).startsWith("result")) {
            read(sheet);
          }
        }
      }
    } catch (ImportException refusal) {
      throw refusal;
    } catch (NoSuchFileException | AccessDeniedException unreadable) {
      throw new ImportException(file, Sources.reason(unreadable));
    } catch (IOException | RuntimeException damaged) {
      // The library tells of bad XML and of missing parts by exceptions of many kinds.
      throw new ImportException(
          file,
          "this is no .xlsx workbook, or it is damaged; if it is an old .xls or has a password, save it again as a plain .xlsx");
    }
  }

  /** The sizes that an archive states may be false, so its parts are unpacked and counted. */
  private void requireModest(Path path) throws IOException {
    if (Files.size(path) > (long) MEGABYTES << 20) {
      throw tooLarge("is larger than " + MEGABYTES + " MB");
    }
    long left = (long) UNPACKED_MEGABYTES << 20;
    try (ZipFile archive = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry : Collections.list(archive.entries())) {
        try (InputStream part = archive.getInputStream(entry)) {
          long size = part.skip(left + 1);
          left -= size;
          if (left < 0 || (size > LETTERS && !entry.getName().contains("worksheets/"))) {
            throw tooLarge("unpacks to more than a model can need");
          }
        }
      }
    }
  }

  private ImportException tooLarge(String how) {
    return new ImportException(
        file, "the workbook " + how + "; export it without results, or a part of the model");
  }

  private void read(Sheet sheet) throws IOException {
    List<Line> lines = new ArrayList<>();
    try (Stream<Row> rows = sheet.openStream()) {
      rows.forEach(
          row -> {
            cells += 1 + row.getCellCount();
            if (cells > CELLS) {
              throw tooLarge("has more than " + CELLS + " cells");
            }
            List<String> texts =
                IntStream.range(0, row.getCellCount())
                    .mapToObj(column -> text(row.getCellText(column)))
                    .toList();
            if (!texts.stream().allMatch(String::isEmpty)) {
              lines.add(new Line(row.getRowNum(), texts));
            }
            if (lines.size() > ROWS) {
              throw tooLarge(
                  "has more than "
                      + ROWS
                      + " rows on the sheet "
                      + Draft.harmless(sheet.getName()));
            }
          });
    }
    if (tables.put(SheetRow.key(sheet.getName()), new Table(sheet.getName(), lines)) != null) {
      throw new ImportException(file, "two sheets are named " + Draft.harmless(sheet.getName()));
    }
  }

  private String text(String cell) {
    letters += cell.length();
    if (letters > LETTERS) {
      throw tooLarge("holds more text than a model can need");
    }
    return cell.replace('\u00a0', ' ').strip();
  }

  /** The names of the sheets that were read. */
  List<String> sheets() {
    return tables.values().stream().map(Table::name).toList();
  }

  /**
   * The row of one property of the sheet Model, whose headings stand in its first column. It has no
   * cell if the property is missing.
   */
  SheetRow property(String heading) {
    String key = SheetRow.key(heading);
    return lines("Model").stream()
        .filter(
            line ->
                line.cells.size() > 1
                    && !line.cells.get(1).isEmpty()
                    && SheetRow.key(line.cells.get(0)).equals(key))
        .findFirst()
        .map(
            line ->
                new SheetRow(
                    file, "Model", line.number, Map.of(key, line.cells.get(1)), Map.of(), false))
        .orElse(new SheetRow(file, "Model", 1, Map.of(), Map.of(), false));
  }

  private List<Line> lines(String sheet) {
    return tables.getOrDefault(SheetRow.key(sheet), new Table(sheet, List.of())).lines;
  }

  /**
   * The rows below the headings, which are the first row with a cell "Name", or else the first.
   * None if there is no such sheet.
   */
  List<SheetRow> rows(String sheet, boolean imperial) {
    List<Line> lines = lines(sheet);
    if (lines.isEmpty()) {
      return List.of();
    }
    Line header =
        lines.stream()
            .filter(line -> line.cells.stream().anyMatch("name"::equalsIgnoreCase))
            .findFirst()
            .orElse(lines.get(0));
    List<String> columns = new ArrayList<>();
    Map<String, String> units = new HashMap<>();
    for (String heading : header.cells) {
      Matcher parts = HEADING.matcher(heading);
      columns.add(SheetRow.key(parts.matches() ? parts.group(1) : heading));
      if (parts.matches()) {
        units.put(SheetRow.key(parts.group(1)), parts.group(2));
      }
    }
    List<SheetRow> rows = new ArrayList<>();
    for (Line line : lines.subList(lines.indexOf(header) + 1, lines.size())) {
      Map<String, String> filled = new HashMap<>();
      for (int i = 0; i < Math.min(columns.size(), line.cells.size()); i++) {
        if (!line.cells.get(i).isEmpty()) {
          filled.put(columns.get(i), line.cells.get(i));
        }
      }
      rows.add(new SheetRow(file, sheet, line.number, filled, units, imperial));
    }
    return rows;
  }
}
