package org.betaframe.report.html;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.betaframe.report.elevation.Choice;
import org.betaframe.report.html.Page.Column;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.Study;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.variable.Variable;

/** The part of a report that states what went in. */
final class InputTables {
  private record Stated(Variable variable, String where) {}

  private static final int MOST_VARIABLES = 300;

  private InputTables() {}

  static void provenance(Page page, Study study, Dossier dossier) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Input", String.join(", ", dossier.texts().keySet()));
    facts.put("SHA-256", dossier.digest());
    facts.put("Git commit", dossier.commit());
    dossier.overrides().forEach((name, value) -> facts.put("Set " + name, value));
    facts.put("Program", "Betaframe " + dossier.version());
    for (Analysis analysis : study.analyses()) {
      Long seed = analysis.method().randomSeed();
      facts.put(
          "Analysis " + analysis.name(),
          "method "
              + analysis.method().name()
              + (seed == null ? "" : ", seed " + seed)
              + (analysis.scenarios().isEmpty()
                  ? ""
                  : ", on " + String.join(", ", new TreeSet<>(analysis.scenarios()))));
    }
    page.pairs(facts);
  }

  static void inputs(Page page, Study study, Dossier dossier) {
    page.chapter("Inputs");
    if (!dossier.values().isEmpty()) {
      page.add("h3", "Values");
      page.pairs(dossier.values());
    }
    Map<List<Object>, Stated> variables = new LinkedHashMap<>();
    for (Case studyCase : study.cases()) {
      for (Variable each : studyCase.variables().all()) {
        String where =
            Stream.of(studyCase.scenario().family(), Choice.sweepOf(studyCase))
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
        variables.putIfAbsent(
            List.of(each.name(), each.family(), each.mean(), each.standardDeviation()),
            new Stated(each, studyCase.label().equals(study.cases().get(0).label()) ? "" : where));
      }
    }
    if (!variables.isEmpty()) {
      page.add("h3", "Random variables");
      page.table(
          List.of(
              new Column<>("Name", false, row -> row.variable.name()),
              new Column<>("Distribution", false, row -> row.variable.family()),
              quantity("Mean", Variable::mean),
              quantity("Deviation", Variable::standardDeviation),
              new Column<>(
                  "cov",
                  true,
                  row ->
                      row.variable.mean() == 0
                          ? ""
                          : Figures.significant(
                              row.variable.standardDeviation() / Math.abs(row.variable.mean()), 3)),
              quantity("5 %", variable -> variable.fractile(0.05)),
              quantity("95 %", variable -> variable.fractile(0.95)),
              new Column<>("Differs in", false, Stated::where)),
          variables.values().stream().limit(MOST_VARIABLES).toList(),
          row -> false);
      HtmlReport.more(page, variables.size() - MOST_VARIABLES, "variables");
    }
  }

  private static Column<Stated> quantity(String heading, ToDoubleFunction<Variable> value) {
    return new Column<>(
        heading, true, row -> row.variable.unit().format(value.applyAsDouble(row.variable)));
  }

  static void texts(Page page, Dossier dossier) {
    page.chapter("Text of the study");
    dossier
        .texts()
        .forEach(
            (name, text) -> {
              page.add("h3", name);
              page.add("pre", text);
            });
  }
}
