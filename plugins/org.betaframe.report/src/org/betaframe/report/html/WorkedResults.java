package org.betaframe.report.html;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.betaframe.application.working.Glossary;
import org.betaframe.application.working.Working;
import org.betaframe.report.LawTables;
import org.betaframe.report.Wording;
import org.betaframe.report.chart.Bars;
import org.betaframe.report.chart.Plot;
import org.betaframe.report.chart.Plots;
import org.betaframe.report.elevation.Choice;
import org.betaframe.report.elevation.Layer;
import org.betaframe.report.elevation.Look;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.structure.Member;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.unit.Unit;

/** The governing results in full, so that a checker can repeat them with a calculator. */
final class WorkedResults {
  private static final int MOST = 8;
  private static final int MOST_VARIABLES = 40;
  private static final int MOST_LINES = 90;

  private final Page page;
  private final Glossary glossary;
  private final FrameFigures figures;

  WorkedResults(Page page, Glossary glossary, FrameFigures figures) {
    this.page = page;
    this.glossary = glossary;
    this.figures = figures;
  }

  /** The worst result of each check in each family of scenarios. */
  void write(List<Result> worstFirst) {
    Set<List<String>> seen = new HashSet<>();
    List<Result> leading =
        worstFirst.stream()
            .filter(
                result ->
                    result.designPoint() != null
                        && seen.add(
                            List.of(result.check().name(), result.studyCase().scenario().family())))
            .toList();
    if (leading.isEmpty()) {
      return;
    }
    page.chapter("Governing results, worked");
    page.add(
        "p",
        "lead",
        "For each check in each family of scenarios, the worst result that has a design point. That is the likeliest set of values at which the check fails. The fractile F of a value gives u = Φ⁻¹(F). As in EN 1990, α is positive for a resistance and negative for a load. The factor is the partial factor that the design value implies on the nominal value. The margin is worked in N and m; where it has branches, only the one that governs is written.");
    leading.stream()
        .limit(MOST)
        .forEach(result -> write(result, Objects.requireNonNull(result.designPoint())));
    HtmlReport.more(page, leading.size() - MOST, "worked results");
  }

  private void write(Result result, DesignPoint point) {
    Working working = glossary.working(result, point);
    page.add("h3", result.check().label() + " in " + result.studyCase().label());
    page.add("p", Rating.of(result).isAlarming() ? "alarm" : "", Wording.headline(result));
    page.add("pre", working.statement());
    if (!working.source().isEmpty()) {
      page.add("p", "note", working.source());
    }
    variables(result, point);
    margin(working);
    List<Plot> plots = Plots.of(result).stream().limit(2).toList();
    int height = plots.size() > 1 ? 340 : 190;
    page.figure(
        "",
        plots.stream().map(plot -> plot.svg(plot instanceof Bars ? 250 : 420, height)).toList());
    if (result.check().limit().margin().readsFrame()) {
      figures.draw(
          Choice.of(result.studyCase()),
          Look.of(
                  result.check().subject() instanceof Member ? Layer.MOMENT : Layer.DEFORMED,
                  Layer.LOADS)
              .withoutBetas(),
          result);
    }
  }

  private static double standard(DesignPoint.Coordinate coordinate) {
    return coordinate.variable().distribution().toStandardNormal(coordinate.value());
  }

  private void variables(Result result, DesignPoint point) {
    page.add("h4", "Design point");
    List<DesignPoint.Coordinate> all = point.byImportance();
    page.table(
        List.<Page.Column<DesignPoint.Coordinate>>of(
            new Page.Column<>("Variable", false, row -> row.variable().name()),
            new Page.Column<>("Distribution", false, row -> row.variable().family()),
            new Page.Column<>(
                "Mean", true, row -> amount(row.variable().mean(), row.variable().unit())),
            new Page.Column<>(
                "Deviation",
                true,
                row -> amount(row.variable().standardDeviation(), row.variable().unit())),
            new Page.Column<>(
                "Design value", true, row -> amount(row.value(), row.variable().unit())),
            new Page.Column<>("Fractile", true, WorkedResults::fractile),
            new Page.Column<>("u", true, row -> Figures.fixed(standard(row), 3)),
            new Page.Column<>(
                "α",
                true,
                row ->
                    (row.signedAlpha() >= 0.0005 ? "+" : "") + Figures.fixed(row.signedAlpha(), 3)),
            new Page.Column<>("Factor", true, LawTables::partialFactor)),
        all.stream().limit(MOST_VARIABLES).toList(),
        row -> false);
    HtmlReport.more(page, all.size() - MOST_VARIABLES, "variables, all of less weight");

    double distance = Math.sqrt(all.stream().mapToDouble(row -> Math.pow(standard(row), 2)).sum());
    double beta = Rating.betaOrBound(result);
    String why =
        Math.abs(distance - Math.abs(beta)) < 0.005
            ? (beta < 0
                ? ", which is −β, because the check fails at the medians."
                : ", which is β.")
            : ". It is not β, which here also rests on correlations, curvature, other design points or samples.";
    page.add("p", "√(Σ u²) = " + Figures.fixed(distance, 3) + why);
  }

  private static String fractile(DesignPoint.Coordinate row) {
    double above = row.variable().distribution().survival(row.value());
    return above < 0.01
        ? "1 − " + Figures.significant(above, 4)
        : Figures.significant(row.variable().distribution().cdf(row.value()), 4);
  }

  private static String amount(double value, Unit unit) {
    return (Figures.significant(unit.count(value), 5) + " " + unit.symbol()).strip();
  }

  private void margin(Working working) {
    page.add("h4", "Margin at the design point");
    List<Working.Line> lines = working.lines();
    HtmlReport.more(page, lines.size() - MOST_LINES, "lines before these");
    page.table(
        List.<Page.Column<Working.Line>>of(
            new Page.Column<>(
                "Formula",
                false,
                line -> line.symbol() + (line.formula().isEmpty() ? "" : " = " + line.formula())),
            new Page.Column<>("With numbers", false, Working.Line::numbers),
            new Page.Column<>(
                "Value",
                true,
                line -> Figures.significant(line.value(), line.symbol().equals("g") ? 2 : 5)),
            new Page.Column<>(
                "That is",
                true,
                line ->
                    line.unit() == null || line.unit().symbol().isEmpty()
                        ? ""
                        : amount(line.value(), line.unit())),
            new Page.Column<>("Clause or meaning", false, Working.Line::note)),
        lines.subList(Math.max(0, lines.size() - MOST_LINES), lines.size()),
        line -> false);
  }
}
