package org.betaframe.ui.view;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.betaframe.report.Wording;
import org.betaframe.report.elevation.Choice;
import org.betaframe.study.check.Utilisation;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.unit.ShownUnits;
import org.betaframe.ui.view.RowTable.Column;
import org.eclipse.swt.SWT;

/** The columns of the tables in the results view. */
final class ResultColumns {
  static final List<Column<Result>> CHECKS =
      List.of(
          Column.words("Member", result -> Objects.requireNonNullElse(result.member(), "")),
          Column.words("Check", result -> result.check().name()),
          Column.words("Scenario", result -> result.studyCase().scenario().name()),
          Column.words("Sweep", result -> Choice.sweepOf(result.studyCase())),
          Column.words(
              "Analysis",
              result -> result.analysis().location() == null ? "" : result.analysis().name()),
          Column.number(
              "β",
              result -> Wording.beta(result) + (result.warnings().isEmpty() ? "" : " !"),
              Rating::betaOrBound),
          Column.words("95 %", Wording::interval),
          Column.number(
              "Target",
              Wording::target,
              result -> Objects.requireNonNullElse(result.check().target(), Double.NaN)),
          Column.words("Verdict", ResultColumns::verdict),
          Column.number("Utilisation", Wording::utilisation, ResultColumns::utilisation),
          Column.number("pf", Wording::pf, result -> -Rating.betaOrBound(result)),
          Column.words("Leading variables", Wording::leadingVariables),
          Column.words("Mode", Wording::mode),
          Column.words("Warnings", result -> String.join(" ", result.warnings())));

  static final List<Column<OutputValue>> OUTPUTS =
      List.of(
          Column.words("Output", value -> value.output().label()),
          Column.words("Scenario", value -> value.studyCase().scenario().name()),
          Column.words("Sweep", value -> Choice.sweepOf(value.studyCase())),
          new Column<>(
              "Value",
              Wording::value,
              Comparator.comparing(
                  OutputValue::value, Comparator.nullsFirst(Comparator.<Double>naturalOrder())),
              SWT.LEFT),
          Column.words("Remarks", value -> String.join(" ", Wording.remarks(value))));

  /** A variable or a force, at the design point and at the mean. */
  static final List<Column<DesignPoint.Detail>> POINT =
      List.of(
          Column.words("", DesignPoint.Detail::name),
          Column.number(
              "Design point",
              detail -> detail.unit().format(detail.value()),
              DesignPoint.Detail::value),
          Column.number(
              "Mean", detail -> detail.unit().format(detail.atMean()), DesignPoint.Detail::atMean));

  private ResultColumns() {}

  private static double utilisation(Result result) {
    Utilisation utilisation = result.utilisation();
    return utilisation == null ? Double.NaN : utilisation.value();
  }

  private static String verdict(Result result) {
    return result.check().target() == null ? "" : result.verdict().words();
  }

  static List<DesignPoint.Detail> rowsOf(DesignPoint point, ShownUnits units) {
    return Stream.concat(
            point.byImportance().stream()
                .map(
                    each ->
                        new DesignPoint.Detail(
                            each.variable().name(),
                            each.value(),
                            each.variable().mean(),
                            each.variable().unit())),
            point.details().stream()
                .filter(
                    detail -> Double.isFinite(detail.value()) && Double.isFinite(detail.atMean()))
                .map(
                    detail ->
                        new DesignPoint.Detail(
                            detail.name(),
                            detail.value(),
                            detail.atMean(),
                            units.adapt(detail.unit()))))
        .toList();
  }
}
