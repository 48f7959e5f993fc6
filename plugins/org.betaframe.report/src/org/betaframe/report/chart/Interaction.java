package org.betaframe.report.chart;

import java.util.List;
import java.util.Optional;
import org.betaframe.application.Realisation;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.result.Result;
import org.betaframe.study.section.ConcreteRectangle;
import org.betaframe.study.structure.Member;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.ShownUnits;
import org.betaframe.study.unit.Unit;

/**
 * The N–M diagram of a column with the path of its load, as in Figures 7 and 9 of Facholli and Beck
 * (2022).
 */
final class Interaction {
  private static final int RAYS = 180;

  private final ConcreteRectangle section;
  private final Unit forceUnit;
  private final Unit momentUnit;

  /** Turns a member's moment into one that is positive if it stretches the section's bottom. */
  private final double sign;

  private Interaction(Member member, ConcreteRectangle section, ShownUnits units) {
    forceUnit = units.of(Dimension.FORCE);
    momentUnit = units.of(Dimension.MOMENT);
    this.section = section;

    sign = member.stretchesBottom(true) ? 1 : -1;
  }

  /**
   * Empty unless the result gives N and M for a reinforced rectangle. A design code has a diagram
   * of its own.
   */
  static Optional<Plot> of(Result result) {
    DesignPoint point = result.designPoint();
    if (point == null
        || result.check().limit().code() != null
        || !(result.check().subject() instanceof Member member)
        || !(result.studyCase().structure().section(member) instanceof ConcreteRectangle section)) {
      return Optional.empty();
    }
    return detail(point, "N")
        .flatMap(
            axial ->
                detail(point, "M")
                    .map(
                        moment ->
                            new Interaction(member, section, result.studyCase().units())
                                .chart(result, point, axial, moment)));
  }

  private static Optional<DesignPoint.Detail> detail(DesignPoint point, String name) {
    return point.details().stream()
        .filter(each -> each.name().equals(name) && Double.isFinite(each.value() + each.atMean()))
        .findFirst();
  }

  private Plot chart(
      Result result, DesignPoint designPoint, DesignPoint.Detail axial, DesignPoint.Detail moment) {
    Realisation means = new Realisation(result.studyCase(), null);
    Realisation point = new Realisation(result.studyCase(), designPoint);
    // On the limit state, the utilisation equals the model error.
    double modelError = utilisation(axial.value(), moment.value(), point);
    return Chart.of(
        "N–M diagram of " + result.member(),
        "M (" + momentUnit.symbol().replace('*', '·') + ")",
        "compression −N (" + forceUnit.symbol() + ")",
        List.of(
            resistance("mean resistance", means, 1),
            resistance("at the design point", point, modelError),
            Series.lineAndPoints(
                "load: 0, mean, design",
                new double[] {
                  0, momentUnit.count(moment.atMean()), momentUnit.count(moment.value())
                },
                new double[] {
                  0, forceUnit.count(-axial.atMean()), forceUnit.count(-axial.value())
                })));
  }

  private Series resistance(String name, Realisation point, double factor) {
    double squash = 1 / utilisation(-1, 0, point);
    double lever = point.of(section.height()) / 6;
    double[] moments = new double[RAYS + 1];
    double[] compressions = new double[RAYS + 1];
    for (int i = 0; i <= RAYS; i++) {
      double axial = -squash * Math.cos(2 * Math.PI * i / RAYS);
      double moment = squash * lever * Math.sin(2 * Math.PI * i / RAYS);
      double scale = factor / utilisation(axial, moment, point);
      moments[i] = momentUnit.count(moment * scale);
      compressions[i] = forceUnit.count(-axial * scale);
    }
    return Series.line(name, moments, compressions);
  }

  private double utilisation(double axial, double moment, Realisation point) {
    return point.of(
        section.diagram().utilisation(Expr.constant(axial), Expr.constant(sign * moment)));
  }
}
