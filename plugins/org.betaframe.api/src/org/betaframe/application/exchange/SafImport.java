package org.betaframe.application.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the frame of a workbook in the Structural Analysis Format, versions 1.0 to 2.2. */
final class SafImport {
  /** Sheets that hold neither stiffness nor load of their own. */
  private static final Pattern IDLE =
      Pattern.compile(
          "project|model|structuralstorey|structuralloadgroup|structuralcurveedge|structuralcurvemembervarying|structuralproxyelement.+|nonlinearfunction");

  /** What the other sheets hold, by a pattern of their keys. The first that matches counts. */
  private static final List<Map.Entry<String, String>> LEFT_OUT =
      List.of(
          Map.entry(
              "structuralsurfacemember",
              "slabs and walls are left out, with their stiffness and their weight"),
          Map.entry(
              "structuralsurfacemember.+",
              "openings and regions are left out with their slabs and walls"),
          Map.entry("structuralcurvememberrib", "ribs are left out with their slabs"),
          Map.entry("structuralproxyelement", "solids are left out"),
          Map.entry(
              "structural(surface|edge|curve)connection",
              "supports along a line or under a surface are left out"),
          Map.entry("relconnectssurfaceedge", "hinges of slabs and walls are left out"),
          Map.entry("relconnectsrigid.*", "rigid links are left out, so what they join is apart"),
          Map.entry(
              "structuralsurfaceactiondistri.*",
              "load panels are left out; floor_load(…) on their beams does their work"),
          Map.entry("structural.*actionfree", "free loads are left out"),
          Map.entry("structuralsurfaceaction.*", "loads on surfaces are left out"),
          Map.entry("structuralcurvemoment", "distributed moments are left out"),
          Map.entry(".*", "this sheet is not one of SAF 2.2, and is left out"));

  private SafImport() {}

  static Draft read(Path file) {
    SafModel model = new SafModel(file);
    SafSections sections = new SafSections(model);
    SafMembers members = new SafMembers(model, sections);
    SafSupports supports = new SafSupports(model, members);
    new SafLoads(model, members, sections, supports).write();
    sections.writeMaterials();
    supports.writeResults();
    for (String sheet : model.unread()) {
      String key = SheetRow.key(sheet);
      String remark =
          LEFT_OUT.stream()
              .filter(each -> key.matches(each.getKey()))
              .findFirst()
              .orElseThrow()
              .getValue();
      model.rows(sheet).stream()
          .filter(row -> !IDLE.matcher(key).matches())
          .forEach(row -> model.draft.remark(row, remark));
    }
    return model.draft;
  }
}
