package org.betaframe.application.exchange;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.lang.source.Sources;
import org.betaframe.study.data.CsvTable;
import org.betaframe.study.data.DataException;
import org.betaframe.study.data.Decimal;
import org.betaframe.study.input.Limits;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Units;

/** Reads a table of nodes and one of members. Each is known by its headings, in any order. */
final class CsvImport {
  private static final Pattern HEADING = Pattern.compile("([^(\\[]*)[(\\[]([^)\\]]*)[)\\]]");
  private static final List<String> AXES = List.of("x", "y", "z");

  /** By the name of a column, the keys of its headings. */
  private static final Map<String, String> COLUMNS =
      Map.of(
          "name",
          "name|id|no|number|label|node|joint|member|element|bar|frame",
          "x",
          "(coordinate)?x",
          "y",
          "(coordinate)?y",
          "z",
          "(coordinate)?z",
          "start",
          "(start|begin|from)(node|joint)?|(node|joint)?i|(node|joint|n)1",
          "end",
          "(end|to)(node|joint)?|(node|joint)?j|(node|joint|n)2",
          "section",
          "(cross)?section|profile",
          "support",
          "support",
          "hinge",
          "hinges?",
          "roll",
          "roll|rotation");

  /** The rows of one file, whose cells are keyed by {@link #COLUMNS}. */
  private record Table(List<SheetRow> rows, char separator, int header, List<String> unknown) {}

  private final Importer.TableOptions options;
  private final Table nodes;
  private final Table members;
  private final Draft draft;
  private final Map<String, String> nodeNames;
  private final boolean spatial;

  private CsvImport(List<Path> files, Importer.TableOptions options) {
    this.options = options;
    List<Table> tables = files.stream().map(CsvImport::table).toList();
    List<Table> ofNodes =
        tables.stream().filter(table -> table.rows.get(0).units().containsKey("x")).toList();
    if (tables.size() != 2 || ofNodes.size() != 1) {
      throw new ImportException(
          files.get(0).toString(),
          "give two tables: one of nodes, with the columns name, x, y and perhaps z, and one of members, with name, start and end");
    }
    nodes = ofNodes.get(0);
    members = tables.get(1 - tables.indexOf(nodes));
    spatial = nodes.rows.get(0).units().containsKey("z");
    draft =
        new Draft(
            nodes.rows.get(0).sheet() + " and " + members.rows.get(0).sheet(),
            "Imported frame",
            unit("x").matches("ft|in"));
    nodeNames = draft.names(names(nodes), "N");
  }

  static Draft read(List<Path> files, Importer.TableOptions options) {
    CsvImport reader = new CsvImport(files, options);
    reader.writeNodes();
    reader.writeMembers();
    for (Table table : List.of(reader.nodes, reader.members)) {
      table.unknown.forEach(
          heading ->
              reader.draft.remark(
                  table.rows.get(0).sheet(),
                  table.header,
                  "",
                  "the column '" + heading + "' is left out"));
    }
    return reader.draft;
  }

  private static Table table(Path file) {
    try {
      for (CsvTable reading : CsvTable.readings(Sources.DISK.read(file.toString()))) {
        for (CsvTable.Row row : reading.rows()) {
          List<String> columns = row.cells().stream().map(CsvImport::column).toList();
          if (columns.contains("name")
              && ((columns.contains("x") && columns.contains("y"))
                  || (columns.contains("start") && columns.contains("end")))) {
            return table(file, reading, row, columns);
          }
        }
      }
    } catch (IOException unreadable) {
      throw new ImportException(file.toString(), Sources.reason(unreadable));
    } catch (DataException unreadable) {
      throw new ImportException(
          file + ", row " + unreadable.line(), String.valueOf(unreadable.getMessage()));
    }
    throw new ImportException(
        file.toString(),
        "no row has the headings of nodes (name, x, y and perhaps z) or of members (name, start, end)");
  }

  private static String column(String heading) {
    Matcher parts = HEADING.matcher(heading);
    String key = SheetRow.key(parts.matches() ? parts.group(1) : heading);
    return COLUMNS.entrySet().stream()
        .filter(each -> key.matches(each.getValue()))
        .map(Map.Entry::getKey)
        .findAny()
        .orElse("");
  }

  private static Table table(
      Path file, CsvTable reading, CsvTable.Row header, List<String> columns) {
    Map<String, String> units = new HashMap<>();
    List<String> unknown = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      Matcher parts = HEADING.matcher(header.cell(i));
      if (columns.get(i).isEmpty() || columns.indexOf(columns.get(i)) < i) {
        if (!header.cell(i).isEmpty()) {
          unknown.add(header.cell(i));
        }
      } else {
        units.put(columns.get(i), parts.matches() ? parts.group(2).strip() : "");
      }
    }
    List<SheetRow> rows = new ArrayList<>();
    for (CsvTable.Row row :
        reading.rows().stream()
            .filter(each -> each.line() > header.line() && !each.cells().equals(header.cells()))
            .toList()) {
      Map<String, String> cells = new HashMap<>();
      units.keySet().stream()
          .filter(column -> !row.cell(columns.indexOf(column)).isEmpty())
          .forEach(column -> cells.put(column, row.cell(columns.indexOf(column))));
      rows.add(
          new SheetRow("", String.valueOf(file.getFileName()), row.line(), cells, units, false));
      if (row.width() > columns.size()) {
        throw rows.get(rows.size() - 1)
            .error(
                "it has more cells than there are headings; if its commas are decimal marks, separate the cells with semicolons");
      }
    }
    if (rows.isEmpty() || rows.size() > Limits.MEMBERS) {
      throw new ImportException(
          file.toString(),
          "a table has from 1 to "
              + Limits.MEMBERS
              + " rows below its headings, but this has "
              + rows.size());
    }
    return new Table(rows, reading.separator(), header.line(), unknown);
  }

  private static Set<String> names(Table table) {
    Set<String> names = new LinkedHashSet<>();
    for (SheetRow row : table.rows) {
      if (!names.add(row.required("name"))) {
        throw row.error("an earlier row has the name '" + row.text("name") + "' too");
      }
    }
    return names;
  }

  private String unit(String axis) {
    return nodes.rows.get(0).units().getOrDefault(axis, "");
  }

  /** The one mark that reads all numbers of some columns. */
  private Decimal decimal(Table table, List<String> columns) {
    List<Decimal> marks =
        new ArrayList<>(
            options.decimal() != null ? List.of(options.decimal()) : List.of(Decimal.values()));
    for (SheetRow row : table.rows) {
      for (String column : columns.stream().filter(row::has).toList()) {
        marks.removeIf(
            mark ->
                !(Math.abs(mark.read(row.text(column))) < 1e15) || row.text(column).endsWith("%"));
        if (marks.isEmpty()) {
          throw row.error(
              "'"
                  + column
                  + "' holds '"
                  + row.text(column)
                  + "', which is no number as the others are written");
        }
      }
    }
    for (SheetRow row : marks.size() == 1 ? List.<SheetRow>of() : table.rows) {
      for (String cell : columns.stream().filter(row::has).map(row::text).toList()) {
        if (Decimal.POINT.read(cell) != Decimal.COMMA.read(cell)
            && (table.separator != ',' || cell.contains(","))) {
          throw row.error(
              "'"
                  + cell
                  + "' may have a decimal mark or a separator of thousands; say which mark is the decimal one, with --decimal");
        }
      }
    }
    return marks.get(0);
  }

  private void writeNodes() {
    SheetRow first = nodes.rows.get(0);
    if (spatial && options.up() == null) {
      throw new ImportException(
          first.sheet(), "programs differ in which axis points up; say it, with --up y or --up z");
    }
    if (!spatial && options.up() == Importer.Up.Z) {
      throw new ImportException(first.sheet(), "z cannot point up, since there is no column z");
    }
    Decimal mark = decimal(nodes, AXES);
    double[] factors = AXES.stream().limit(spatial ? 3 : 2).mapToDouble(this::factor).toArray();
    Map<String, List<String>> supports = new TreeMap<>();
    for (SheetRow row : nodes.rows) {
      double[] at =
          IntStream.range(0, factors.length)
              .mapToDouble(i -> mark.read(row.required(AXES.get(i))) * factors[i])
              .toArray();
      String name = requireNonNull(nodeNames.get(row.text("name")));
      String place =
          spatial
              ? draft.write(
                  options.up() == Importer.Up.Z
                      ? new Vector3D(at[0], at[2], -at[1])
                      : new Vector3D(at))
              : "("
                  + draft.write(at[0], Measure.LENGTH)
                  + ", "
                  + draft.write(at[1], Measure.LENGTH)
                  + ")";
      draft.add(
          Draft.Part.NODES, "node " + name + " = " + place, Draft.formerly(row.text("name"), name));
      supports
          .computeIfAbsent(
              row.choice("support", "free", "fixed", "pinned", "roller"),
              unused -> new ArrayList<>())
          .add(name);
    }
    supports.remove("free");
    supports.forEach(
        (type, selected) ->
            draft.add(Draft.Part.SUPPORTS, Draft.on("support " + type + " on", selected)));
    if (options.up() == Importer.Up.Z) {
      draft.say("Here x, y and z are the model's X, Z and −Y.");
    }
    draft.say("The tables hold no loads. Add them, and the checks, at the end.");
    draft.count("node", nodes.rows.size());
  }

  private double factor(String axis) {
    String unit = unit(axis).isEmpty() ? unit("x") : unit(axis);
    String sheet = nodes.rows.get(0).sheet();
    if (unit.isEmpty()) {
      draft.remark(
          sheet,
          nodes.header,
          "",
          "the coordinates are taken to be in metres; for another unit, write a heading such as 'x (mm)'");
      return 1;
    }
    return Units.find(unit)
        .filter(found -> found.dimension().equals(Dimension.LENGTH))
        .orElseThrow(
            () ->
                new ImportException(
                    sheet + ", row " + nodes.header,
                    "'" + Draft.harmless(unit) + "' is no unit of length"))
        .factor();
  }

  private void writeMembers() {
    Map<String, String> names = draft.names(names(members), "M");
    Map<String, String> sections = new HashMap<>();
    Decimal mark = decimal(members, List.of("roll"));
    String steel = draft.name("grade", "");
    String strength = draft.name("fy", "");
    draft.add(Draft.Part.VARIABLES, "let " + strength + " = 235 MPa", "a stand-in");
    draft.add(Draft.Part.MATERIALS, "material " + steel + " = steel(" + strength + ")");
    for (SheetRow row : members.rows) {
      String name = requireNonNull(names.get(row.text("name")));
      String hinge = row.choice("hinge", "none", "start", "end", "both");
      double roll = row.has("roll") ? mark.read(row.text("roll")) : 0;
      if (roll != 0 && !row.units().getOrDefault("roll", "").matches("|deg|°")) {
        throw row.error("'roll' must be in degrees");
      }
      draft.add(
          Draft.Part.MEMBERS,
          "member "
              + name
              + " = frame("
              + row.reference(row.required("start"), nodeNames, "node")
              + ", "
              + row.reference(row.required("end"), nodeNames, "node")
              + ", "
              + sections.computeIfAbsent(row.text("section"), unused -> section(row, steel))
              + (hinge.equals("none") ? "" : ", hinge = " + hinge)
              + (roll == 0 ? "" : ", roll = " + Measure.number(roll) + " deg")
              + ")",
          Draft.formerly(row.text("name"), name));
    }
    draft.count("member", members.rows.size());
  }

  private String section(SheetRow row, String steel) {
    String written = row.text("section");
    String name = draft.name(written.isEmpty() ? "unknown" : written, "S");
    KnownProfile profile = KnownProfile.find(written, 0);
    draft.remark(
        row.sheet(),
        row.number(),
        written,
        profile == null
            ? "the section is no known profile, so an IPE 300 stands in for it; replace it"
            : "the steel is not given, so S235 stands in for it");
    draft.add(
        Draft.Part.SECTIONS,
        "section "
            + name
            + " = "
            + (profile == null ? "profile(\"IPE 300\", " + steel + ")" : profile.call(steel)),
        profile == null ? "a stand-in" : "");
    return name;
  }
}
