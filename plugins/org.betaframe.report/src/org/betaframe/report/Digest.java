package org.betaframe.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.study.check.Utilisation;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.finding.Status;
import org.betaframe.study.input.Location;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;

/** A line on the results for each check, scenario, variable, analysis and output. */
public final class Digest {
  private static final Comparator<Result> LEAST_BETA =
      Comparator.comparingDouble(Rating::betaOrBound);

  private Digest() {}

  /** By the location of the name in each declaration. */
  public static Map<Location, String> of(Results results) {
    Map<Location, List<Result>> groups = new LinkedHashMap<>();
    for (Result result : results.results()) {
      Stream.of(
              result.check().location(),
              result.studyCase().scenario().location(),
              result.analysis().location())
          .filter(Objects::nonNull)
          .forEach(place -> groups.computeIfAbsent(place, unused -> new ArrayList<>()).add(result));
    }
    Map<Location, String> lines = new LinkedHashMap<>();
    groups.forEach((place, group) -> lines.put(place, least(group)));
    lines.putAll(importances(results.results()));
    results.laws().stream()
        .filter(
            law ->
                law.variable().site() == null
                    && law.studyCase().equals(results.study().cases().get(0)))
        .forEach(
            law ->
                lines.merge(
                    law.variable().location(),
                    LawTables.headline(law),
                    (share, updated) -> updated + " · " + share));
    results
        .statistics()
        .forEach(
            row ->
                Optional.ofNullable(row.analysis().location())
                    .ifPresent(place -> lines.putIfAbsent(place, LawTables.headline(row))));
    results
        .sensitivities()
        .forEach(
            row ->
                Optional.ofNullable(row.analysis().location())
                    .ifPresent(place -> lines.putIfAbsent(place, Wording.headline(row))));
    results.outputs().stream()
        .filter(value -> value.status() != Status.NOT_RUN)
        .collect(Collectors.groupingBy(value -> value.output().location()))
        .forEach((place, values) -> lines.put(place, range(values)));
    return lines;
  }

  /** "least β = 3.17 in B1_1 (Q 81 %, fy 12 %) — loss[C1_1] · 4 of 27 miss the target". */
  private static String least(List<Result> group) {
    Result least = Collections.min(group, LEAST_BETA);
    StringBuilder line = new StringBuilder();
    String beta = Wording.withSymbol(least, " = ");
    line.append(group.size() > 1 && beta.startsWith("β") ? "least " : "").append(beta);
    if (!Wording.interval(least).isEmpty()) {
      line.append(" [").append(Wording.interval(least)).append(']');
    }
    if (least.member() != null) {
      line.append(" in ").append(least.member());
    }
    if (group.stream()
        .anyMatch(result -> !result.studyCase().label().equals(least.studyCase().label()))) {
      line.append(", ").append(least.studyCase().label());
    }
    if (!Wording.leadingVariables(least).isEmpty()) {
      line.append(" (").append(Wording.leadingVariables(least)).append(')');
    }
    long missed = group.stream().filter(Result::missesTarget).count();
    if (missed > 0) {
      line.append(
          group.size() == 1
              ? " · misses the target"
              : " · " + missed + " of " + group.size() + (missed == 1 ? " misses" : " miss"));
    }
    group.stream()
        .map(Result::utilisation)
        .filter(Objects::nonNull)
        .reduce(Utilisation::larger)
        .ifPresent(
            largest ->
                line.append(group.size() > 1 ? " · utilisation up to " : " · utilisation ")
                    .append(Wording.utilisation(largest)));
    if (!least.warnings().isEmpty()) {
      line.append(" · has a warning");
    }
    return line.toString();
  }

  private static Map<Location, String> importances(List<Result> results) {
    record Share(double importance, Result result) {}
    Map<Location, Share> largest = new LinkedHashMap<>();
    for (Result result : results) {
      DesignPoint point = result.designPoint();
      if (point != null) {
        point.coordinates().stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.variable().location(),
                    LinkedHashMap::new,
                    Collectors.summingDouble(DesignPoint.Coordinate::importance)))
            .forEach(
                (place, importance) ->
                    largest.merge(
                        place,
                        new Share(importance, result),
                        (a, b) -> b.importance > a.importance ? b : a));
      }
    }
    Map<Location, String> lines = new LinkedHashMap<>();
    largest.forEach(
        (place, share) ->
            lines.put(
                place,
                (results.size() > 1 ? "α² up to " : "α² = ")
                    + Wording.percent(share.importance)
                    + (share.result.member() == null ? "" : " (" + share.result.member() + ")")));
    return lines;
  }

  private static String range(List<OutputValue> values) {
    if (values.size() == 1) {
      return (values.get(0).value() == null ? "" : "= ") + Wording.value(values.get(0));
    }
    List<OutputValue> sorted =
        values.stream()
            .filter(value -> value.value() != null)
            .sorted(Comparator.comparing(OutputValue::value))
            .toList();
    long unanswered = values.stream().filter(value -> value.status().isUnanswered()).count();
    String range =
        sorted.isEmpty()
            ? "no value"
            : Stream.of(sorted.get(0), sorted.get(sorted.size() - 1))
                .map(Wording::value)
                .distinct()
                .collect(joining(" to ", "= ", ""));
    return range
        + (unanswered == 0 ? "" : " · " + unanswered + " of " + values.size() + " have no value");
  }
}
