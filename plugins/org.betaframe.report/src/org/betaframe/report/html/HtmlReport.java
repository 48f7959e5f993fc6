package org.betaframe.report.html;

import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.report.LawTables;
import org.betaframe.report.Weakest;
import org.betaframe.report.Wording;
import org.betaframe.report.chart.Bars;
import org.betaframe.report.chart.Plot;
import org.betaframe.report.chart.Plots;
import org.betaframe.report.elevation.Choice;
import org.betaframe.report.elevation.Layer;
import org.betaframe.report.elevation.Look;
import org.betaframe.report.html.Page.Column;
import org.betaframe.study.Study;
import org.betaframe.study.finding.Exhibit;
import org.betaframe.study.finding.Status;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;

/** One page that needs no other file, runs no script and prints on A4. */
public final class HtmlReport {

  private static final int GOVERNING = 12;
  private static final int MOST_DRAWINGS = 40;
  private static final int MOST_ROWS = 400;
  private static final int MOST_FIGURES = 16;

  /** Samples without a failure may be too few to show a target, but a real miss comes first. */
  private static final Comparator<Result> ORDER =
      Comparator.comparing(
              (Result result) ->
                  !Rating.of(result).isAlarming()
                      || result.finding().status() == Status.NO_FAILURES)
          .thenComparing(Rating.WORST_FIRST);

  private final Results results;
  private final List<Result> worstFirst;
  private final Page page;

  private HtmlReport(Results results, String title) {
    this.results = results;
    worstFirst = results.results().stream().sorted(ORDER).toList();
    page = new Page(title);
  }

  public static String of(Results results, Dossier dossier) {
    Study study = results.study();
    HtmlReport report =
        new HtmlReport(
            results,
            study.title().isEmpty() ? dossier.texts().keySet().iterator().next() : study.title());
    report.verdict();
    InputTables.provenance(report.page, study, dossier);
    report.page.contents();
    report.governing();
    FrameFigures figures = new FrameFigures(report.page, results, dossier.glossary());
    figures.losses();
    report.warnings(dossier);
    Premises.write(report.page, results);
    InputTables.inputs(report.page, study, dossier);
    report.laws("Variables before and after the observations", LawTables.updated(results.laws()));
    figures.geometry();
    SectionTables.write(report.page, study, dossier.glossary());
    figures.forces(report.worstFirst);
    new WorkedResults(report.page, dossier.glossary(), figures).write(report.worstFirst);
    report.scenarios(figures);
    report.sensitivities();
    report.laws("Statistics", LawTables.statistics(results.statistics()));
    report.exhibits();
    report.outputs();
    report.plots();
    InputTables.texts(report.page, dossier);
    return report.page.close();
  }

  private void verdict() {
    List<Study.Unjudged> unjudged = results.study().unjudged();
    long targets =
        worstFirst.stream().filter(result -> result.check().target() != null).count()
            + unjudged.size();
    long missed = worstFirst.stream().filter(Result::missesTarget).count() + unjudged.size();
    long unanswered =
        worstFirst.stream().filter(result -> result.finding().status().isUnanswered()).count();
    if (targets > 0) {
      page.add(
          "p",
          missed > 0 ? "alarm" : "",
          missed > 0
              ? "Targets missed, or not shown to be met: " + missed + " of " + targets + "."
              : "Every target is met (" + targets + ").");
    }
    unjudged.stream()
        .map(Study.Unjudged::reason)
        .distinct()
        .forEach(reason -> page.add("p", "alarm", "Not analysed: " + reason + "."));
    if (unanswered > 0) {
      page.add(
          "p",
          "alarm",
          "Results without an answer: " + unanswered + " of " + worstFirst.size() + ".");
    }
    long overloaded = worstFirst.stream().filter(Result::failsCode).count();
    if (overloaded > 0) {
      page.add(
          "p",
          "alarm",
          "Results with a utilisation above 1: " + overloaded + " of " + worstFirst.size() + ".");
    }
    if (results.isPartial()) {
      page.add("p", "alarm", "This report is incomplete: its long analyses have not been run.");
    }
  }

  private void governing() {
    if (!worstFirst.isEmpty()) {
      page.chapter("Governing results");
      page.add(
          "p", "lead", "The worst first, by β less its target. A result marked ! has a warning.");
      table(worstFirst.subList(0, Math.min(GOVERNING, worstFirst.size())), true);
      List<Result> weakest = Weakest.ofEachScenario(results);
      if (weakest.size() > 1 && worstFirst.size() > GOVERNING) {
        page.add("h3", "The worst of each scenario");
        table(weakest, true);
      }
    }
  }

  private void warnings(Dossier dossier) {
    List<String> warnings = new ArrayList<>();
    dossier
        .diagnostics()
        .forEach(
            each ->
                warnings.add(
                    new File(each.location().file()).getName()
                        + ", line "
                        + each.location().line()
                        + ": "
                        + each.message()));

    warnings.addAll(RepeatedWarnings.of(worstFirst));
    page.chapter("Warnings and notes");
    if (warnings.isEmpty()) {
      page.add("p", "None.");
    } else {
      page.list(warnings.subList(0, Math.min(MOST_ROWS, warnings.size())));
      more(page, warnings.size() - MOST_ROWS, "warnings");
    }
  }

  private void scenarios(FrameFigures figures) {
    Map<String, List<Result>> byScenario = new LinkedHashMap<>();
    results
        .study()
        .cases()
        .forEach(studyCase -> byScenario.put(studyCase.scenario().name(), new ArrayList<>()));
    worstFirst.forEach(
        result ->
            Objects.requireNonNull(byScenario.get(result.studyCase().scenario().name()))
                .add(result));
    boolean framed =
        results.study().cases().stream().anyMatch(each -> !each.structure().members().isEmpty());
    if (!framed && worstFirst.size() <= GOVERNING) {
      return;
    }
    page.chapter("Results of each scenario");
    int drawings = 0;
    for (var scenario : byScenario.entrySet()) {
      page.add("h3", "Scenario " + scenario.getKey());
      if (drawings++ < MOST_DRAWINGS) {
        figures.draw(new Choice(scenario.getKey(), null, null, null), Look.of(Layer.LOADS), null);
      }
      if (worstFirst.size() > GOVERNING && !scenario.getValue().isEmpty()) {
        table(scenario.getValue(), false);
      }
    }
  }

  private void table(List<Result> rows, boolean withScenario) {
    boolean analyses = results.study().analyses().size() > 1;
    page.table(
        List.<Column<Result>>of(
            new Column<>("Member", false, row -> Objects.requireNonNullElse(row.member(), "")),
            new Column<>("Check", false, row -> row.check().name()),
            new Column<>(
                "Case",
                false,
                row -> withScenario ? row.studyCase().label() : Choice.sweepOf(row.studyCase())),
            new Column<>("Analysis", false, row -> analyses ? row.analysis().name() : ""),
            new Column<>(
                "β", true, row -> Wording.beta(row) + (row.warnings().isEmpty() ? "" : " !")),
            new Column<>("95 %", true, Wording::interval),
            new Column<>("Target", true, Wording::target),
            new Column<>("Utilisation", true, Wording::utilisation),
            new Column<>("pf", true, Wording::pf),
            new Column<>(
                "Leading variables",
                false,
                row -> Wording.leadingVariables(row).replaceAll("(?<!,) ", "\u00a0")),
            new Column<>("Mode", false, Wording::mode)),
        rows.subList(0, Math.min(MOST_ROWS, rows.size())),
        row -> Rating.of(row).isAlarming() || row.failsCode());
    more(page, rows.size() - MOST_ROWS, "results, all of them better");
  }

  private void laws(String title, LawTables.Table table) {
    if (table.rows().isEmpty()) {
      return;
    }
    page.chapter(title);
    List<Column<List<String>>> columns = new ArrayList<>();
    for (String heading : table.headings()) {
      int place = columns.size();
      if (!heading.equals("histogram")) {
        columns.add(
            new Column<>(heading.replace(">", ""), heading.startsWith(">"), row -> row.get(place)));
      }
    }
    int shown = Math.min(MOST_ROWS, table.rows().size());
    page.table(columns, table.rows().subList(0, shown), row -> false);
    for (int row = 0; row < shown; row++) {
      String name = table.rows().get(table.rows().get(row).get(0).isEmpty() ? row - 1 : row).get(0);
      table.notes().get(row).forEach(note -> page.add("p", "alarm", name + ": " + note));
    }
    more(page, table.rows().size() - shown, "rows");
  }

  private void sensitivities() {
    if (!results.sensitivities().isEmpty()) {
      page.chapter("Sensitivities");
      page.list(results.sensitivities().stream().limit(MOST_ROWS).map(Wording::headline).toList());
      more(page, results.sensitivities().size() - MOST_ROWS, "sensitivities");
    }
  }

  private void exhibits() {
    List<Result> showing =
        worstFirst.stream().filter(result -> !result.basis().exhibits().isEmpty()).toList();
    for (Result result : showing.subList(0, Math.min(MOST_FIGURES, showing.size()))) {
      for (Exhibit exhibit : result.basis().exhibits()) {
        page.add(
            "h3",
            exhibit.title() + " of " + result.check().label() + ", " + result.studyCase().label());
        page.table(
            exhibit.columns().stream()
                .map(
                    column ->
                        new Column<Integer>(
                            column.heading(), true, row -> Wording.cell(column, row)))
                .toList(),
            IntStream.range(0, exhibit.rows()).boxed().toList(),
            row -> false);
      }
    }
    more(page, showing.size() - MOST_FIGURES, "results with tables of their own");
  }

  private void outputs() {
    List<OutputValue> outputs = results.outputs();
    if (!outputs.isEmpty()) {
      page.chapter("Outputs");
      List<String> notes =
          outputs.stream()
              .limit(MOST_ROWS)
              .flatMap(row -> Wording.remarks(row).stream())
              .distinct()
              .toList();
      page.table(
          List.<Column<OutputValue>>of(
              new Column<>("Output", false, row -> row.output().label()),
              new Column<>("Case", false, row -> row.studyCase().label()),
              new Column<>("Value", false, Wording::value),
              new Column<>(
                  "Remarks",
                  false,
                  row ->
                      Wording.remarks(row).stream()
                          .map(remark -> "[" + (notes.indexOf(remark) + 1) + "]")
                          .collect(Collectors.joining(" ")))),
          outputs.subList(0, Math.min(MOST_ROWS, outputs.size())),
          row -> row.status().isUnanswered());
      for (int i = 0; i < notes.size(); i++) {
        page.add("p", "note", "[" + (i + 1) + "] " + notes.get(i));
      }
      more(page, outputs.size() - MOST_ROWS, "outputs");
    }
  }

  private void plots() {
    List<Plot> plots = Plots.of(results, null);
    if (!plots.isEmpty()) {
      page.chapter("Plots");
      plots.stream()
          .limit(MOST_FIGURES)
          .forEach(
              plot ->
                  page.figure(
                      "", List.of(plot.svg(FrameFigures.WIDTH, plot instanceof Bars ? 200 : 380))));
      more(page, plots.size() - MOST_FIGURES, "plots");
    }
  }

  /** Nothing is left out in silence. */
  static void more(Page page, int count, String what) {
    if (count > 0) {
      page.add("p", "Left out for space: " + count + " more " + what + ".");
    }
  }
}
