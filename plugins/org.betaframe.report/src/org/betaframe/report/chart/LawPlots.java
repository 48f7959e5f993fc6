package org.betaframe.report.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betaframe.study.finding.Summary;
import org.betaframe.study.result.Statistics;
import org.betaframe.study.result.UpdatedLaw;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.variable.Variable;

/** The charts of laws. */
final class LawPlots {
  private static final int POINTS = 120;

  private LawPlots() {}

  static Plot histogram(Statistics row, String name) {
    return Chart.of(
        "Histogram of " + name,
        Sweeps.labelled(row.label(), row.unit()),
        "density",
        List.of(bars("", row.found(), row.unit())));
  }

  static Plot beforeAndAfter(UpdatedLaw law) {
    Variable variable = law.variable();
    Unit unit = variable.unit();
    double from = variable.fractile(0.002);
    double step = (variable.fractile(0.998) - from) / POINTS;
    double[] values = IntStream.rangeClosed(0, POINTS).mapToDouble(i -> from + i * step).toArray();
    Series before =
        Series.dashed(
            "before",
            DoubleStream.of(values).map(unit::count).toArray(),
            DoubleStream.of(values)
                .map(value -> variable.density(value) * unit.factor())
                .toArray());
    return Chart.of(
        variable.name() + " before and after the observations",
        Sweeps.labelled(variable.name(), unit),
        "density",
        List.of(bars("after", law.after(), unit), before));
  }

  private static Series bars(String name, Summary law, Unit unit) {
    double[] edges = law.edges().stream().mapToDouble(unit::count).toArray();
    return Series.histogram(
        name,
        edges,
        IntStream.range(0, edges.length - 1)
            .mapToDouble(i -> law.shares().get(i) / (edges[i + 1] - edges[i]))
            .toArray());
  }
}
