package org.betaframe.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.application.Realisation;
import org.betaframe.application.working.Glossary;
import org.betaframe.report.drawing.Picture;
import org.betaframe.report.drawing.Svg;
import org.betaframe.report.elevation.Choice;
import org.betaframe.report.elevation.ColumnLosses;
import org.betaframe.report.elevation.Elevation;
import org.betaframe.report.elevation.Layer;
import org.betaframe.report.elevation.Look;
import org.betaframe.report.elevation.ResponseTable;
import org.betaframe.report.elevation.Scene;
import org.betaframe.study.Case;
import org.betaframe.study.building.Cutaway;
import org.betaframe.study.building.Cutaways;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.jspecify.annotations.Nullable;

/** The drawings of the frame in a report, and the tables of its forces. */
final class FrameFigures {
  static final int WIDTH = 680;

  private static final int TALLEST = 860;
  private static final int MOST_CASES = 3;
  private static final int MOST_CUTS = 8;
  private static final int MOST_COLUMNS = 8;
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
      Look look = Look.of(Layer.DIMENSIONS, Layer.SECTIONS).withoutBetas();
      List<Cutaway> cuts = Cutaways.of(first.structure(), first.units());
      List<Cutaway> typical = typical(cuts);
      typical.forEach(cut -> figure(Choice.of(first), look.at(cut), null));
      HtmlReport.more(page, cuts.size() - typical.size(), "plans and elevations");
    }
  }

  /** The first few, one for each direction and number of parts. */
  private static List<Cutaway> typical(List<Cutaway> cuts) {
    Set<List<Object>> seen = new HashSet<>();
    return cuts.stream()
        .filter(cut -> seen.add(List.of(cut.kind(), cut.sideways(), cut.parts().size())))
        .limit(MOST_CUTS)
        .toList();
  }

  /** The plans of a space frame whose scenarios lose columns. */
  void losses() {
    List<Cutaway> plans = ColumnLosses.plans(results.study());
    if (!plans.isEmpty()) {
      page.add("h3", "After the loss of each column");
      plans.stream()
          .limit(MOST_CUTS)
          .forEach(plan -> figure(Choice.WORST, Look.of().at(plan), null));
      HtmlReport.more(page, plans.size() - MOST_CUTS, "plans");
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
    Choice choice = Choice.of(studyCase);
    List<Cutaway> cuts = around(choice, null, Set.of(Cutaway.Kind.ELEVATION));
    List<Scene> scenes =
        cuts.stream()
            .map(
                cut ->
                    figure(
                        choice, Look.of(Layer.LOADS, Layer.REACTIONS).withoutBetas().at(cut), null))
            .toList();
    if (Realisation.asksForCollapse(studyCase)) {
      figure(choice, Look.of(Layer.HINGES).withoutBetas(), null);
    }
    Scene scene = scenes.get(0);
    if (!scene.solution().profiles().isEmpty()) {
      table(ResponseTable.reactions(scene), row -> true);
      cuts.forEach(
          cut ->
              Stream.of(Layer.AXIAL, Layer.SHEAR, Layer.MOMENT)
                  .forEach(layer -> figure(choice, Look.of(layer).withoutBetas().at(cut), null)));
      if (studyCase.structure().spatial()) {
        page.add("p", "The forces of the members that are drawn above, each about its own axes.");
      }
      table(
          ResponseTable.forces(scene),
          row -> cuts.stream().anyMatch(cut -> cut.parts().contains(row.name())));
    }
  }

  /** One that is too wide for the sheet is written in parts. */
  private void table(ResponseTable table, Predicate<ResponseTable.Row> wanted) {
    List<ResponseTable.Row> rows = table.rows().stream().filter(wanted).toList();
    for (int from = 0; from < table.headings().size(); from += MOST_COLUMNS) {
      List<Page.Column<ResponseTable.Row>> columns = new ArrayList<>();
      columns.add(new Page.Column<>(table.subject(), false, ResponseTable.Row::name));
      IntStream.range(from, table.headings().size())
          .limit(MOST_COLUMNS)
          .forEach(
              i ->
                  columns.add(
                      new Page.Column<>(
                          table.headings().get(i).toString(), true, row -> row.cell(i))));
      page.table(columns, rows.stream().limit(MOST_ROWS).toList(), row -> false);
    }
    HtmlReport.more(page, rows.size() - MOST_ROWS, "rows");
  }

  /**
   * A space frame is drawn through the member of the result, or else through the worst: as an
   * elevation at a design point, and else as a plan too.
   */
  void draw(Choice choice, Look look, @Nullable Result designed) {
    around(
            choice,
            designed,
            designed == null
                ? Set.of(Cutaway.Kind.PLAN, Cutaway.Kind.ELEVATION)
                : Set.of(Cutaway.Kind.ELEVATION))
        .stream()
        .limit(2)
        .forEach(cut -> figure(choice, look.at(cut), designed));
  }

  /**
   * The cuts of some kinds through a result's member, or through the worst; the whole frame if
   * there are none.
   */
  private List<Cutaway> around(Choice choice, @Nullable Result designed, Set<Cutaway.Kind> kinds) {
    Case studyCase =
        results.study().cases().stream().filter(choice::covers).findFirst().orElseThrow();
    List<Cutaway> cuts = Cutaways.of(studyCase.structure(), studyCase.units());
    Optional<String> member =
        Optional.ofNullable(designed)
            .or(
                () ->
                    results.results().stream()
                        .filter(result -> result.member() != null && choice.covers(result))
                        .min(Rating.WORST_FIRST))
            .map(Result::member);
    List<Cutaway> through =
        cuts.stream()
            .filter(
                cut -> kinds.contains(cut.kind()) && member.map(cut.parts()::contains).orElse(true))
            .limit(2)
            .toList();
    return through.isEmpty() ? cuts.subList(0, 1) : through;
  }

  /** A frame too large for the sheet keeps legible labels, on fewer members. */
  private Scene figure(Choice choice, Look look, @Nullable Result designed) {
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
