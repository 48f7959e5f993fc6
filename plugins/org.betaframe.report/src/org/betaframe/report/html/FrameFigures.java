package org.betaframe.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.application.working.Glossary;
import org.betaframe.report.drawing.Picture;
import org.betaframe.report.drawing.Svg;
import org.betaframe.report.elevation.Choice;
import org.betaframe.report.elevation.Elevation;
import org.betaframe.report.elevation.Layer;
import org.betaframe.report.elevation.Look;
import org.betaframe.report.elevation.ResponseTable;
import org.betaframe.report.elevation.Scene;
import org.betaframe.study.Case;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.jspecify.annotations.Nullable;

/** The drawings of the frame in a report, and the tables of its forces. */
final class FrameFigures {
  static final int WIDTH = 680;

  private static final int TALLEST = 860;
  private static final int MOST_CASES = 3;
  private static final int MOST_ROWS = 120;

  private final Page page;
  private final Results results;
  private final Glossary glossary;

  FrameFigures(Page page, Results results, Glossary glossary) {
    this.page = page;
    this.results = results;
    this.glossary = glossary;
  }

  /** The first case, with its dimensions and the names of its sections. */
  void geometry() {
    Case first = results.study().cases().get(0);
    if (!first.structure().members().isEmpty()) {
      page.chapter("Frame");
      draw(Choice.of(first), Look.of(Layer.DIMENSIONS, Layer.SECTIONS).withoutBetas(), null);
    }
  }

  /** For the first case, and for the worst case of each family of scenarios. */
  void forces(List<Result> worstFirst) {
    Case first = results.study().cases().get(0);
    Map<String, Case> cases = new LinkedHashMap<>();
    Stream.concat(worstFirst.stream().map(Result::studyCase), Stream.of(first))
        .filter(each -> !each.structure().members().isEmpty())
        .forEach(each -> cases.putIfAbsent(each.scenario().family(), each));
    if (cases.isEmpty()) {
      return;
    }
    page.chapter("Reactions and internal forces");
    page.add(
        "p",
        "lead",
        "With each variable at its mean, in the worst case of each family of scenarios.");
    String base = first.scenario().family();
    cases.values().stream()
        .sorted(Comparator.comparing(each -> !each.scenario().family().equals(base)))
        .limit(MOST_CASES)
        .forEach(this::forces);
    HtmlReport.more(page, cases.size() - MOST_CASES, "families of scenarios");
  }

  private void forces(Case studyCase) {
    page.add("h3", "Forces in " + studyCase.label());
    Scene scene =
        draw(Choice.of(studyCase), Look.of(Layer.LOADS, Layer.REACTIONS).withoutBetas(), null);
    if (!scene.solution().profiles().isEmpty()) {
      table(ResponseTable.reactions(scene));
      Stream.of(Layer.AXIAL, Layer.SHEAR, Layer.MOMENT)
          .forEach(layer -> draw(Choice.of(studyCase), Look.of(layer).withoutBetas(), null));
      table(ResponseTable.forces(scene));
    }
  }

  private void table(ResponseTable table) {
    List<Page.Column<ResponseTable.Row>> columns = new ArrayList<>();
    columns.add(new Page.Column<>(table.subject(), false, ResponseTable.Row::name));
    IntStream.range(0, table.headings().size())
        .forEach(
            i ->
                columns.add(
                    new Page.Column<>(
                        table.headings().get(i).toString(), true, row -> row.cell(i))));
    page.table(columns, table.rows().stream().limit(MOST_ROWS).toList(), row -> false);
    HtmlReport.more(page, table.rows().size() - MOST_ROWS, "rows");
  }

  /** A frame too large for the sheet keeps legible labels, on fewer members. */
  Scene draw(Choice choice, Look look, @Nullable Result designed) {
    Scene scene = Scene.of(results, glossary, choice, look, designed);
    if (!scene.members().isEmpty()) {
      Elevation elevation = Elevation.of(scene);
      Picture whole = elevation.page();
      Picture fitting =
          whole.width() <= 1.3 * WIDTH && whole.height() <= TALLEST
              ? whole
              : elevation.picture(
                  elevation.fit(
                      WIDTH,
                      Math.max(
                          300, Math.min(TALLEST, whole.height() * WIDTH / whole.width() + 100))));
      page.figure(
          fitting.height() <= 0.8 * TALLEST ? "half" : "",
          List.of(Svg.of(fitting, "The frame in " + scene.studyCase().label())));
    }
    return scene;
  }
}
