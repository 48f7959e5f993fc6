package org.betaframe.study.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.form.DesignPoints;
import org.betaframe.reliability.form.Form;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.reliability.sorm.SecondOrder;
import org.betaframe.reliability.sorm.Sorm;
import org.betaframe.study.check.Limit;
import org.betaframe.study.check.Mode;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.result.DesignPoint;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.Status;
import org.betaframe.study.unit.Figures;
import org.jspecify.annotations.Nullable;

/** The search for the design points of one limit, and their translation for a result. */
final class DesignSearch {
  private final Limit limit;
  private final PreparedCase prepared;
  private final Evaluator evaluator;
  private final Subspace subspace;
  private final Execution execution;
  private final double[] means;
  private final JointDistribution joint;
  private final @Nullable SmoothModes smooth;
  private Finding.@Nullable NoAnswer failure;
  private long evaluations;

  /** The subspace holds the limit's variables, and in a system those of the other parts. */
  DesignSearch(
      Limit limit,
      Subspace subspace,
      PreparedCase prepared,
      Evaluator evaluator,
      Execution execution) {
    this.limit = limit;
    this.subspace = subspace;
    this.prepared = prepared;
    this.evaluator = evaluator;
    this.execution = execution;
    means = prepared.situation().variables().means();
    joint = subspace.joint();
    failure = obstacle(limit.margin(), prepared, evaluator);
    smooth = failure == null ? SmoothModes.of(limit, evaluator, means) : null;
  }

  /** Why no method that needs a gradient can start; null if one can. */
  static Finding.@Nullable NoAnswer obstacle(
      Expr margin, PreparedCase prepared, Evaluator evaluator) {
    Finding.NoAnswer obstacle = prepared.obstacle(margin);
    if (obstacle == null && margin.variables().isEmpty()) {
      String verdict =
          evaluator.value(margin, prepared.situation().variables().means()) > 0
              ? "never fails"
              : "always fails";
      return new Finding.NoAnswer(
          Status.NOT_CONVERGED, "no random variable reaches this check, so it " + verdict);
    }
    return obstacle;
  }

  /** The governing point, then if {@code all} the others that matter. If none, see the failure. */
  List<Search.Found> find(boolean all) {
    if (smooth == null) {
      return List.of();
    }
    List<LimitState> modes =
        smooth.modes().size() == 1
            ? List.of()
            : smooth.margins().stream().map(mode -> subspace.limitState(mode, execution)).toList();
    DesignPoints points =
        all
            ? Form.searchAll(joint, whole(), modes)
            : new DesignPoints(Form.search(joint, whole(), modes), List.of());
    evaluations += points.governing().evaluations();
    if (points.governing() instanceof Search.Found found) {
      return all ? points.all() : List.of(found);
    }
    failure = prepared.unanswered(limit.margin(), ((Search.Failed) points.governing()).reason());
    return List.of();
  }

  Finding.NoAnswer failure() {
    return requireNonNull(failure);
  }

  long evaluations() {
    return evaluations;
  }

  private LimitState whole() {
    return subspace.limitState(evaluator.compile(limit.margin()), execution);
  }

  SecondOrder correct(Search.Found found) {
    SecondOrder corrected =
        Sorm.correct(
            joint,
            found.mode() < 0
                ? whole()
                : subspace.limitState(
                    requireNonNull(smooth).margins().get(found.mode()), execution),
            found);
    evaluations += corrected.evaluations();
    return corrected;
  }

  private Mode mode(Search.Found found, double[] point) {
    SmoothModes modes = requireNonNull(smooth);
    return found.mode() < 0 ? modes.leastAt(point) : modes.nameAt(found.mode(), point, means);
  }

  DesignPoint describe(Search.Found found) {
    double[] point = subspace.embed(found.point().physical());
    Mode mode = mode(found, point);
    List<Evaluator.Compiled> formulas =
        mode.details().stream()
            .map(detail -> evaluator.compile(detail.quantity().formula()))
            .toList();
    // All at one point, then all at the other, so that the frame is solved twice.
    double[] atPoint = formulas.stream().mapToDouble(formula -> formula.value(point)).toArray();
    List<DesignPoint.Detail> details = new ArrayList<>();
    for (int i = 0; i < atPoint.length; i++) {
      Mode.Detail detail = mode.details().get(i);
      details.add(
          new DesignPoint.Detail(
              detail.name(), atPoint[i], formulas.get(i).value(means), detail.quantity().unit()));
    }
    return new DesignPoint(
        mode.name(),
        subspace.coordinates(found.point().physical(), found.point().gamma()),
        details);
  }

  /** What must be said with a result that rests on these points, the governing one first. */
  List<String> warnings(List<Search.Found> points) {
    Set<String> warnings = new LinkedHashSet<>(points.get(0).warnings());
    if (!requireNonNull(smooth).complete()) {
      warnings.add(
          "The limit has more than "
              + SmoothModes.MOST
              + " failure modes, and not all were searched: β may be too high.");
    }
    Subspace own = new Subspace(prepared.situation().variables(), limit.margin());
    for (Search.Found found : points) {
      double[] point = subspace.embed(found.point().physical());
      String where =
          found.equals(points.get(0))
              ? "At the design point "
              : "At another design point (β = " + Figures.fixed(found.beta(), 2) + ") ";
      Stream.concat(
              prepared.situation().requirements().stream()
                  .filter(requirement -> own.holds(requirement.margin())),
              mode(found, point).assumptions().stream())
          .filter(requirement -> evaluator.value(requirement.margin(), point) <= 0)
          .forEach(requirement -> warnings.add(where + requirement.breach() + "."));
    }
    return new ArrayList<>(warnings);
  }
}
