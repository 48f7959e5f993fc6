package org.betaframe.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.betaframe.study.Case;
import org.betaframe.study.Study;
import org.betaframe.study.finding.Status;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.unit.Unit;

/** Charts of β and of outputs against one sweep, with a series for each value of the others. */
public final class Sweeps {
  /** More series than this cannot be told apart, so they go on to another chart. */
  private static final int MOST_SERIES = 12;

  private final String axis;

  /** A value at a case; NaN where there is no answer. */
  private record Sample(Case studyCase, String label, double value) {}

  private Sweeps(String axis) {
    this.axis = axis;
  }

  /** The sweeps that can lie along the horizontal axis, the one with the most values first. */
  public static List<String> axes(Study study) {
    Map<String, Set<Double>> values = new LinkedHashMap<>();
    for (Case studyCase : study.cases()) {
      studyCase
          .sweep()
          .forEach(
              setting ->
                  values
                      .computeIfAbsent(setting.name(), name -> new HashSet<>())
                      .add(setting.value()));
    }
    return values.entrySet().stream()
        .filter(sweep -> sweep.getValue().size() > 1)
        .sorted(Comparator.comparingInt(sweep -> -sweep.getValue().size()))
        .map(Map.Entry::getKey)
        .toList();
  }

  static List<Plot> of(Results results, String axis) {
    Sweeps sweeps = new Sweeps(axis);
    boolean analyses = results.study().analyses().size() > 1;
    List<Plot> plots = new ArrayList<>();
    grouped(results.results(), result -> result.check().name())
        .forEach(
            (check, rows) -> {
              List<Sample> samples = new ArrayList<>();
              for (List<Result> members :
                  grouped(rows, row -> row.analysis().name() + " " + row.studyCase().label())
                      .values()) {
                Result least =
                    Collections.min(members, Comparator.comparingDouble(Rating::betaOrBound));
                samples.add(
                    new Sample(
                        least.studyCase(),
                        analyses ? least.analysis().name() : "",
                        Rating.betaOrBound(least)));
              }
              boolean several = samples.size() < rows.size();
              Set<Double> targets =
                  rows.stream()
                      .map(row -> row.check().target())
                      .filter(Objects::nonNull)
                      .collect(Collectors.toCollection(TreeSet::new));
              plots.addAll(
                  sweeps.charts(
                      (several ? "Least β of " : "β of ") + check, "β", samples, targets));
            });
    grouped(results.outputs(), value -> value.output().name())
        .forEach(
            (name, values) -> {
              List<Sample> samples =
                  values.stream()
                      .filter(value -> value.status() != Status.REMOVED)
                      .map(
                          value ->
                              new Sample(
                                  value.studyCase(),
                                  value.output().label().equals(name) ? "" : value.output().label(),
                                  Objects.requireNonNullElse(value.value(), Double.NaN)))
                      .toList();
              plots.addAll(
                  sweeps.charts(
                      name, labelled(name, values.get(0).output().unit()), samples, Set.of()));
            });
    return plots;
  }

  private List<Plot> charts(String what, String label, List<Sample> samples, Set<Double> targets) {
    if (samples.isEmpty()) {
      return List.of();
    }
    List<Legend.Described> described = new ArrayList<>();
    grouped(samples, sample -> Legend.traits(sample.label, sample.studyCase, axis))
        .forEach(
            (traits, line) -> {
              List<Sample> points =
                  line.stream().sorted(Comparator.comparingDouble(this::x)).toList();
              described.add(
                  new Legend.Described(
                      traits,
                      points.stream().mapToDouble(this::x).toArray(),
                      points.stream().mapToDouble(Sample::value).toArray()));
            });
    Legend legend = Legend.of(described, Series.Style.LINE_AND_POINTS);
    List<Series> lines = legend.series();
    List<Plot> charts = new ArrayList<>();
    for (int first = 0; first < lines.size(); first += MOST_SERIES) {
      List<Series> series =
          new ArrayList<>(lines.subList(first, Math.min(lines.size(), first + MOST_SERIES)));
      long gaps =
          series.stream()
              .flatMapToDouble(line -> DoubleStream.of(line.y()))
              .filter(y -> !Double.isFinite(y))
              .count();
      double[] xs = samples.stream().mapToDouble(this::x).distinct().sorted().toArray();
      double[] ends = {xs[0], xs[xs.length - 1]};
      targets.stream()
          .limit(3)
          .forEach(
              target ->
                  series.add(
                      Series.dashed(
                          "target " + Figures.significant(target, 4),
                          ends,
                          new double[] {target, target})));
      // Values in a geometric run, such as probabilities, crowd together on a linear axis.
      boolean logarithmic =
          ends[0] > 0 && ends[1] / ends[0] >= 100 && xs[xs.length / 2] < ends[1] / 5;
      charts.add(
          new Chart(
              what
                  + " against "
                  + axis
                  + legend.shared()
                  + (first == 0 ? "" : " (" + (first / MOST_SERIES + 1) + ")"),
              new Chart.Scale(labelled(axis, setting(samples.get(0)).unit()), logarithmic),
              Chart.Scale.linear(label),
              series,
              gaps == 0
                  ? ""
                  : gaps
                      + (gaps == 1 ? " point has" : " points have")
                      + " no number; the table says why"));
    }
    return charts;
  }

  private Case.Setting setting(Sample sample) {
    return sample.studyCase.sweep().stream()
        .filter(setting -> setting.name().equals(axis))
        .findFirst()
        .orElseThrow();
  }

  private double x(Sample sample) {
    return setting(sample).unit().count(setting(sample).value());
  }

  static String labelled(String name, Unit unit) {
    return unit.symbol().isEmpty() ? name : name + " (" + unit.symbol() + ")";
  }

  private static <K, T> Map<K, List<T>> grouped(List<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
