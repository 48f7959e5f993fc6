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
import org.betaframe.study.unit.Figures;
import org.betaframe.study.unit.ShownUnits;
import org.betaframe.study.unit.Unit;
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

  /**
   * A variable or a force, at the design point and at the mean. A force has NaN for α and its
   * factor.
   */
  record PointRow(
      String name, double value, double atMean, Unit unit, double alpha, double factor) {}

  /**
   * α is signed as in EN 1990, and the factor is the partial factor that the design value implies.
   */
  static final List<Column<PointRow>> POINT =
      List.of(
          Column.words("", PointRow::name),
          Column.number("Design point", row -> row.unit.format(row.value), PointRow::value),
          Column.number("Mean", row -> row.unit.format(row.atMean), PointRow::atMean),
          Column.number(
              "α", row -> (row.alpha >= 0.005 ? "+" : "") + figure(row.alpha), PointRow::alpha),
          Column.number("Factor", row -> figure(row.factor), PointRow::factor));

  private ResultColumns() {}

  private static String figure(double number) {
    return Double.isNaN(number) ? "" : Figures.fixed(number, 2);
  }

  private static double utilisation(Result result) {
    Utilisation utilisation = result.utilisation();
    return utilisation == null ? Double.NaN : utilisation.value();
  }

  private static String verdict(Result result) {
    return result.check().target() == null ? "" : result.verdict().words();
  }

  static List<PointRow> rowsOf(DesignPoint point, ShownUnits units) {
    return Stream.concat(
            point.byImportance().stream()
                .map(
                    each ->
                        new PointRow(
                            each.variable().name(),
                            each.value(),
                            each.variable().mean(),
                            each.variable().unit(),
                            each.signedAlpha(),
                            each.partialFactor())),
            point.details().stream()
                .filter(
                    detail -> Double.isFinite(detail.value()) && Double.isFinite(detail.atMean()))
                .map(
                    detail ->
                        new PointRow(
                            detail.name(),
                            detail.value(),
                            detail.atMean(),
                            units.adapt(detail.unit()),
                            Double.NaN,
                            Double.NaN)))
        .toList();
  }
}
