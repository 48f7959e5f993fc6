package org.betaframe.engine.evaluate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.section.MomentCurvature;
import org.betaframe.mechanics.solver.nonlinear.CollapseFactor;
import org.betaframe.mechanics.solver.nonlinear.PushdownCurve;
import org.betaframe.study.Case;
import org.betaframe.study.Output;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Tape;
import org.betaframe.study.finding.Exhibit;
import org.betaframe.study.result.Curve;
import org.betaframe.study.result.PlasticHinge;
import org.betaframe.study.section.Capacity;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.structure.Structure;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Unit;

/** The curves behind the collapse factors and the capacities that a case asks about. */
public final class Curves {
  private static final int STEPS = 60;

  private Curves() {}

  /** With each variable at its mean. */
  public static List<Curve> of(Case studyCase) {
    FrameModel model = studyCase.model().frameModel();
    Tape tape = new Tape(formulas(studyCase));
    Set<Curve> curves = new LinkedHashSet<>();
    if (tape.responses().contains(Response.Overall.COLLAPSE_FACTOR)) {
      CollapseFactor pushdown = new FrameAnalyses(model).nonlinear().newFinePushdown();
      if (pushdown.solve(model.parametersAtMean()) instanceof Outcome.Solved) {
        pushdown.curve().ifPresent(curve -> curves.add(pushdown(studyCase, curve)));
      }
    }
    Set<List<Object>> seen = new HashSet<>();
    for (Expr node : tape.nodes()) {
      if (node.operation() instanceof Capacity capacity) {
        List<Double> means = node.operands().stream().map(Expr::atMean).toList();
        if (seen.add(List.of(capacity, means))) {
          curves.add(momentCurvature(studyCase, capacity, means));
        }
      }
    }
    return List.copyOf(curves);
  }

  /** Whether a check or an output of a case depends on its collapse factor. */
  public static boolean asksForCollapse(Case studyCase) {
    return studyCase.structure().solver().isLayered()
        || new Tape(formulas(studyCase)).responses().contains(Response.Overall.COLLAPSE_FACTOR);
  }

  private static List<Expr> formulas(Case studyCase) {
    List<Expr> formulas = new ArrayList<>();
    studyCase.checks().forEach(check -> formulas.add(check.limit().margin()));
    studyCase.outputs().stream()
        .map(Output::formula)
        .filter(Objects::nonNull)
        .forEach(formulas::add);
    return formulas;
  }

  /**
   * The hinges of a case when it is loaded to its collapse factor; empty if it has no such factor.
   *
   * @param point a value for each variable of the case
   */
  public static Optional<List<PlasticHinge>> hinges(Case studyCase, double[] point) {
    FrameModel model = studyCase.model().frameModel();
    if (model.frame().members().isEmpty() || !asksForCollapse(studyCase)) {
      return Optional.empty();
    }
    Evaluator evaluator = new PreparedCase(studyCase.model()).newEvaluator();
    double[] parameters =
        model.parameters().stream().mapToDouble(each -> evaluator.value(each, point)).toArray();
    CollapseFactor pushdown = new FrameAnalyses(model).nonlinear().newPushdown();
    if (!(pushdown.solve(parameters) instanceof Outcome.Solved) || pushdown.collapse().isEmpty()) {
      return Optional.empty();
    }
    return pushdown
        .curve()
        .map(
            curve ->
                curve.hinges().stream()
                    .map(
                        hinge ->
                            new PlasticHinge(
                                model.members().get(hinge.member()),
                                hinge.fraction(),
                                hinge.crushed()))
                    .toList());
  }

  private static Curve pushdown(Case studyCase, PushdownCurve curve) {
    Structure structure =
        Objects.requireNonNullElse(studyCase.structure().intact(), studyCase.structure());
    List<String> names = studyCase.model().frameModel().members();
    List<Double> movements = curve.displacements();
    boolean negative = movements.get(movements.size() - 1) < 0;
    String way = negative ? "to the left" : "to the right";
    if (curve.freedom() == Freedom.Y) {
      way = negative ? "downwards" : "upwards";
    }
    String place =
        curve.node() < 0
            ? "within " + names.get(curve.member())
            : "of " + structure.nodes().get(curve.node()).name();
    return new Curve(
        studyCase,
        curve.released() ? "Pushdown after the sudden loss" : "Pushdown",
        new Exhibit.Column(
            "displacement " + place + ", " + way,
            studyCase.units().ofDisplacements(),
            movements.stream().map(u -> negative ? 0 - u : u).toList()),
        new Exhibit.Column(
            curve.released() ? "resistance, whose mean is the collapse factor" : "load factor",
            Unit.ONE,
            curve.loadFactors()),
        curve.milestones().stream()
            .map(
                each -> new Curve.Event(each.point(), words(each.what()), names.get(each.member())))
            .toList());
  }

  private static String words(PushdownCurve.Happening what) {
    return switch (what) {
      case YIELDING -> "first yield";
      case CRUSHING -> "concrete crushes";
      case CATENARY -> "catenary action begins";
      case RUPTURE -> "steel ruptures";
      case BUCKLING -> "buckling";
      case TOP -> "highest load";
    };
  }

  private static Curve momentCurvature(Case studyCase, Capacity capacity, List<Double> means) {
    double[] values = means.stream().mapToDouble(Double::doubleValue).toArray();
    List<MomentCurvature.Point> points =
        new MomentCurvature(capacity.layers(), values).curve(STEPS);
    return new Curve(
        studyCase,
        "Moment–curvature of the " + capacity.name(),
        new Exhibit.Column(
            "curvature",
            new Unit("1/m", 1, Dimension.NONE.over(Dimension.LENGTH)),
            points.stream().map(MomentCurvature.Point::curvature).toList()),
        new Exhibit.Column(
            "moment",
            studyCase.units().of(Dimension.MOMENT),
            points.stream().map(MomentCurvature.Point::moment).toList()),
        List.of());
  }
}
