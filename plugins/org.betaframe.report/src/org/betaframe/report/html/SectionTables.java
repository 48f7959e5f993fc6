package org.betaframe.report.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.betaframe.application.working.Glossary;
import org.betaframe.report.drawing.Svg;
import org.betaframe.study.Case;
import org.betaframe.study.Study;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.section.Concrete;
import org.betaframe.study.section.ModelCodeSection;
import org.betaframe.study.section.ProfileShape;
import org.betaframe.study.section.ReinforcedSection;
import org.betaframe.study.section.Section;
import org.betaframe.study.section.Steel;
import org.betaframe.study.section.SteelSection;
import org.betaframe.study.structure.Structure;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.unit.ShownUnits;
import org.betaframe.study.unit.Unit;

/** The sections of a study, each with its drawing, its sizes and its members. */
final class SectionTables {
  private static final int MOST = 24;
  private static final int MOST_MEMBERS = 30;

  private final ShownUnits units;
  private final Unit size;
  private final Map<String, String> facts = new LinkedHashMap<>();

  private SectionTables(Section section, ShownUnits units) {
    this.units = units;
    size = units.ofDisplacements();
    if (section instanceof ReinforcedSection reinforced) {
      concrete(reinforced);
    } else if (section instanceof ModelCodeSection polygon) {
      facts.put("Size", polygon.size());
      facts.put(
          "Bars",
          polygon.bars().stream()
              .map(
                  bar ->
                      power(bar.area().atMean(), 2)
                          + " at y = "
                          + size.format(bar.level().atMean()))
              .collect(Collectors.joining("; ")));
      materials(polygon.concrete(), polygon.steel());
    } else if (section instanceof SteelSection steel) {
      steel(steel);
    }
    facts.put(
        "Stiffness",
        "A = "
            + power(section.area().atMean(), 2)
            + ", I = "
            + power(section.inertia().atMean(), 4)
            + ", E = "
            + stress(section.modulus())
            + (section.stiffness().atMean() == 1
                ? ""
                : ", EI × " + Figures.significant(section.stiffness().atMean(), 3)));
  }

  /** Those of the first case, and those that a family of scenarios changes. */
  static void write(Page page, Study study, Glossary glossary) {
    Map<String, Case> families = new LinkedHashMap<>();
    study.cases().stream()
        .filter(each -> !each.structure().members().isEmpty())
        .forEach(each -> families.putIfAbsent(each.scenario().family(), each));
    if (families.isEmpty()) {
      return;
    }
    page.chapter("Sections");
    page.add(
        "p",
        "lead",
        "With each variable at its mean"
            + (study.cases().get(0).sweep().isEmpty() ? "" : ", at the first sweep point")
            + ". A layer of bars is given by its area, and drawn as a strip.");
    Set<List<Object>> seen = new HashSet<>();
    Set<Map<String, String>> known = new HashSet<>();
    for (Case studyCase : families.values()) {
      Structure structure = studyCase.structure();
      boolean first = seen.isEmpty();
      if (structure.sections().values().stream()
          .distinct()
          .allMatch(
              section -> known.contains(new SectionTables(section, studyCase.units()).facts))) {
        continue;
      }
      Map<String, List<String>> users = new LinkedHashMap<>();
      glossary
          .sectionNames(studyCase)
          .forEach(
              (member, name) ->
                  users.computeIfAbsent(name, unused -> new ArrayList<>()).add(member));
      users.forEach(
          (name, members) -> {
            Section section = Objects.requireNonNull(structure.sections().get(members.get(0)));
            SectionTables table = new SectionTables(section, studyCase.units());
            known.add(Map.copyOf(table.facts));
            if (seen.add(List.of(name, Map.copyOf(table.facts))) && seen.size() <= MOST) {
              page.add(
                  "h3",
                  name
                      + (first ? "" : " in " + studyCase.scenario().name())
                      + ": "
                      + section.describe());
              table.facts.put(
                  "Members",
                  members.stream().limit(MOST_MEMBERS).collect(Collectors.joining(", "))
                      + (members.size() > MOST_MEMBERS
                          ? " and " + (members.size() - MOST_MEMBERS) + " more"
                          : ""));
              List<String> drawings =
                  SectionSketch.of(section, table.size, area -> table.power(area, 2)).stream()
                      .map(picture -> Svg.of(picture, name))
                      .toList();
              if (!drawings.isEmpty()) {
                page.figure("", drawings);
              }
              page.pairs(table.facts);
            }
          });
    }
    HtmlReport.more(page, seen.size() - MOST, "sections");
  }

  private void concrete(ReinforcedSection section) {
    facts.put(
        "Size",
        section.bars() > 0
            ? "diameter " + size.format(section.height().atMean())
            : "b = "
                + size.format(section.width().atMean())
                + ", h = "
                + size.format(section.height().atMean())
                + (section.flangeDepth().atMean() > 0
                    ? ", flange "
                        + size.format(section.flangeWidth().atMean())
                        + " × "
                        + size.format(section.flangeDepth().atMean())
                    : ""));
    facts.put(
        "Bars",
        bars(section)
            + ", their centres "
            + size.format(section.cover().atMean())
            + " from the face");
    if (section.endZone() > 0) {
      facts.put(
          "Bars within " + Figures.significant(section.endZone(), 3) + " L of each end",
          bars(section.atEnds()) + "; stirrups " + stirrups(section.atEnds()));
    }
    facts.put("Stirrups", stirrups(section));
    materials(section.concrete(), section.steel());
  }

  private String bars(ReinforcedSection section) {
    return section.bars() > 0
        ? section.bars()
            + " on a ring, "
            + power(section.topSteel().atMean() + section.bottomSteel().atMean(), 2)
            + " in all"
        : "top "
            + power(section.topSteel().atMean(), 2)
            + ", bottom "
            + power(section.bottomSteel().atMean(), 2);
  }

  private String stirrups(ReinforcedSection section) {
    Unit length = units.of(Dimension.LENGTH);
    return section.stirrups().atMean() > 0
        ? power(section.stirrups().atMean() * length.factor(), 2) + "/" + length.symbol()
        : "none given";
  }

  private void materials(Concrete concrete, Steel steel) {
    facts.put(
        "Materials",
        "fc = "
            + stress(concrete.strength())
            + ", fy = "
            + stress(steel.yieldStress())
            + ", Es = "
            + stress(steel.modulus()));
  }

  private void steel(SteelSection section) {
    ProfileShape shape = section.shape();
    if (shape != null) {
      facts.put(
          "Size",
          "h = "
              + size.format(shape.height())
              + ", b = "
              + size.format(shape.width())
              + ", tw = "
              + size.format(shape.web())
              + ", tf = "
              + size.format(shape.flange())
              + ", r = "
              + size.format(shape.radius()));
    }
    facts.put(
        "Resistance",
        "Wpl = "
            + power(section.plasticModulus().atMean(), 3)
            + ", fy = "
            + stress(section.steel().yieldStress()));
  }

  private String stress(Expr formula) {
    return units.of(Dimension.STRESS).format(formula.atMean());
  }

  /** In a power of the centimetre, or of the inch. */
  private String power(double value, int exponent) {
    boolean metric = size.symbol().equals("mm");
    return Figures.significant(value / Math.pow(metric ? 0.01 : size.factor(), exponent), 4)
        + " "
        + (metric ? "cm" : size.symbol())
        + "²³⁴".charAt(exponent - 2);
  }
}
