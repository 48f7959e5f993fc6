package org.betaframe.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.betaframe.application.Realisation;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.finding.Exhibit;
import org.betaframe.study.finding.Life;
import org.betaframe.study.finding.Status;
import org.betaframe.study.result.Curve;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.study.result.Sensitivities;
import org.jspecify.annotations.Nullable;

/** The charts that results give. */
public final class Plots {
  /** Of results, and of cases, that each get charts of their own. */
  private static final int MOST = 12;

  private Plots() {}

  /** For one result: its α², a column's N–M diagram, and the convergence of sampling. */
  public static List<Plot> of(Result result) {
    List<Plot> plots = new ArrayList<>();
    DesignPoint point = result.designPoint();
    if (point != null) {
      plots.add(
          new Bars(
              "α²",
              point.familyImportance().entrySet().stream()
                  .map(each -> new Bars.Bar(each.getKey(), each.getValue()))
                  .toList()));
    }
    exhibits(result, "").forEach(plots::add);
    Interaction.of(result).ifPresent(plots::add);
    Convergence.of(result, "Convergence").ifPresent(plots::add);
    return plots;
  }

  /**
   * For a whole study: its sweeps, the curves of its first cases, the convergence of its worst
   * sampled results, and its Sobol indices. Curves are worked out here, which may take a while.
   *
   * @param axis one of {@link Sweeps#axes}; null for the first
   */
  public static List<Plot> of(Results results, @Nullable String axis) {
    List<Plot> plots = new ArrayList<>();
    Sweeps.axes(results.study()).stream()
        .filter(name -> axis == null || name.equals(axis))
        .findFirst()
        .ifPresent(name -> plots.addAll(Sweeps.of(results, name)));
    List<Case> cases = results.study().cases();
    cases.stream()
        .limit(MOST)
        .flatMap(studyCase -> Realisation.curves(studyCase).stream())
        .collect(Collectors.groupingBy(Curve::title, LinkedHashMap::new, Collectors.toList()))
        .forEach((title, curves) -> plots.add(chart(title, curves, cases.size())));
    // A run in which all samples fail, or none, has little to show.
    results.results().stream()
        .sorted(
            Comparator.comparing((Result result) -> result.finding().status() != Status.OK)
                .thenComparing(Rating.WORST_FIRST))
        .flatMap(
            result ->
                Convergence.of(
                    result,
                    "Convergence of "
                        + name(
                            result.analysis(), result.check().label(), result.studyCase(), cases))
                    .stream())
        .limit(MOST)
        .forEach(plots::add);
    results.results().stream()
        .sorted(Rating.WORST_FIRST)
        .filter(result -> !result.basis().exhibits().isEmpty())
        .flatMap(
            result ->
                exhibits(
                    result,
                    " of "
                        + name(
                            result.analysis(), result.check().label(), result.studyCase(), cases)))
        .limit(MOST)
        .forEach(plots::add);
    results.sensitivities().stream()
        .flatMap(row -> totals(row, cases).stream())
        .limit(MOST)
        .forEach(plots::add);
    results.statistics().stream()
        .filter(row -> row.found().shares().size() > 1)
        .limit(MOST)
        .forEach(
            row ->
                plots.add(
                    LawPlots.histogram(
                        row, name(row.analysis(), row.label(), row.studyCase(), cases))));
    results.laws().stream()
        .filter(law -> law.after().shares().size() > 1)
        .limit(MOST)
        .forEach(law -> plots.add(LawPlots.beforeAndAfter(law)));
    return plots;
  }

  private static String name(Analysis analysis, String check, Case studyCase, List<Case> cases) {
    return analysis.name() + ": " + check + (cases.size() > 1 ? ", " + studyCase.label() : "");
  }

  private static Plot chart(String title, List<Curve> curves, int cases) {
    Curve first = curves.get(0);
    List<Series> lines =
        new ArrayList<>(
            Legend.of(
                    curves.stream()
                        .map(
                            curve ->
                                new Legend.Described(
                                    Legend.traits("", curve.studyCase(), ""),
                                    counts(curve.x()),
                                    counts(curve.y())))
                        .toList(),
                    Series.Style.LINE)
                .series());
    curves.stream()
        .flatMap(curve -> curve.events().stream())
        .map(Curve.Event::what)
        .distinct()
        .forEach(what -> lines.add(events(what, curves)));
    return new Chart(
        title,
        Chart.Scale.linear(Sweeps.labelled(first.x().label(), first.x().unit())),
        Chart.Scale.linear(Sweeps.labelled(first.y().label(), first.y().unit())),
        lines,
        cases > MOST
            ? "from the first "
                + MOST
                + " of "
                + cases
                + " cases, starting at "
                + first.studyCase().label()
            : "");
  }

  /** The points of all curves at which one thing happens. */
  private static Series events(String what, List<Curve> curves) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    Set<String> members = new LinkedHashSet<>();
    for (Curve curve : curves) {
      for (Curve.Event event : curve.events()) {
        if (event.what().equals(what)) {
          x.add(counts(curve.x())[event.point()]);
          y.add(counts(curve.y())[event.point()]);
          members.add(event.member());
        }
      }
    }
    String name = members.size() == 1 ? what + " in " + members.iterator().next() : what;
    return Series.points(name, x.build().toArray(), y.build().toArray());
  }

  private static Stream<Plot> exhibits(Result result, String ofWhat) {
    return result.basis().exhibits().stream()
        .filter(Exhibit::plotted)
        .map(
            exhibit -> {
              List<Exhibit.Column> columns = exhibit.columns();
              List<Series> lines =
                  columns.stream()
                      .skip(1)
                      .map(
                          column ->
                              column.label().equals(Life.TARGET)
                                  ? Series.dashed(
                                      column.label(), counts(columns.get(0)), counts(column))
                                  : Series.line(
                                      column.label(), counts(columns.get(0)), counts(column)))
                      .toList();
              return Chart.of(
                  exhibit.title() + ofWhat,
                  columns.get(0).heading(),
                  result.basis().life() == null ? columns.get(1).heading() : "β",
                  lines);
            });
  }

  private static double[] counts(Exhibit.Column axis) {
    return axis.values().stream().mapToDouble(axis.unit()::count).toArray();
  }

  private static Optional<Plot> totals(Sensitivities row, List<Case> cases) {
    List<Bars.Bar> bars =
        row.indices().stream()
            .filter(index -> index.measure().equals("total"))
            .map(index -> new Bars.Bar(index.variable(), index.value()))
            .sorted(Comparator.comparingDouble(bar -> -bar.share()))
            .toList();
    String subject = row.name() + (row.member() == null ? "" : "[" + row.member() + "]");
    return bars.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Bars(
                "Total Sobol indices of " + name(row.analysis(), subject, row.studyCase(), cases),
                bars));
  }
}
