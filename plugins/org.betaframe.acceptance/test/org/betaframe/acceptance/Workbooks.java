package org.betaframe.acceptance;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small .xlsx files. */
final class Workbooks {
  private static final String OFFICE =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String MAIN =
      "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main' xmlns:r='" + OFFICE + "'";

  private Workbooks() {}

  /** A line "# Name" starts a sheet, and "¦" separates the cells of a row. */
  static Path write(Path file, String text) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder sheets = new StringBuilder();
    StringBuilder relations = new StringBuilder();
    for (String sheet : text.substring(2).split("\n# ", -1)) {
      List<String> lines = sheet.lines().toList();
      int id = parts.size() + 1;
      sheets.append("<sheet name='%s' sheetId='%s' r:id='rId%s'/>".formatted(lines.get(0), id, id));
      relations.append(
          "<Relationship Id='rId%s' Type='%s/worksheet' Target='worksheets/sheet%s.xml'/>"
              .formatted(id, OFFICE, id));
      parts.put(
          "xl/worksheets/sheet" + id + ".xml",
          IntStream.range(1, lines.size())
              .mapToObj(row -> row(row, lines.get(row)))
              .collect(
                  Collectors.joining(
                      "", "<worksheet " + MAIN + "><sheetData>", "</sheetData></worksheet>")));
    }
    parts.put(
        "xl/workbook.xml", "<workbook " + MAIN + "><sheets>" + sheets + "</sheets></workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + relations
            + "</Relationships>");
    parts.put(
        "[Content_Types].xml",
        "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  private static String row(int number, String line) {
    StringBuilder row = new StringBuilder("<row r='" + number + "'>");
    char column = 'A';
    for (String cell : line.split("¦", -1)) {
      String value =
          cell.matches("-?\\d+(\\.\\d+)?(e-?\\d+)?")
              ? "><v>" + cell + "</v>"
              : " t='inlineStr'><is><t>"
                  + cell.replace("&", "&amp;").replace("<", "&lt;").replace("↵", "&#10;")
                  + "</t></is>";
      row.append("<c r='").append(column++).append(number).append("'").append(value).append("</c>");
    }
    return row + "</row>";
  }
}
