package org.betaframe.engine.method;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.betaframe.engine.evaluate.Evaluator;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.Posterior;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.RangeEnd;
import org.betaframe.engine.evaluate.Subspace;
import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.reliability.simulation.RandomStream;
import org.betaframe.reliability.updating.Draws;
import org.betaframe.reliability.updating.Likelihood;
import org.betaframe.reliability.updating.Peak;
import org.betaframe.reliability.updating.PeakSearch;
import org.betaframe.study.check.Limit;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.finding.DesignPoint;
import org.jspecify.annotations.Nullable;

/** Where one limit most likely fails, given the observations that bear on it. For one thread. */
final class ConditionalFailure {
  /**
   * A point at which the whole limit keeps more than this share of its margin is no failure of it.
   */
  private static final double ON_THE_SURFACE = 1e-2;

  private final Subspace subspace;
  private final JointDistribution joint;
  private final Likelihood likelihood;
  private final DesignSearch prior;
  private final List<Peak> centres;
  private final List<Peak> peaks;
  private final boolean failing;
  private final long evaluations;

  /**
   * Searches each smooth mode from each peak of the law, and from the design points that the limit
   * has without the observations.
   *
   * @param subspace holds the variables of the limit and of the observations
   * @param mayTurn whether to seek survival, which is then the rare event, if the law's peak fails
   */
  ConditionalFailure(
      Limit limit,
      Subspace subspace,
      Posterior posterior,
      PreparedCase prepared,
      Execution execution,
      boolean mayTurn) {
    this.subspace = subspace;
    joint = subspace.joint();
    likelihood = posterior.likelihood(subspace, execution);
    Evaluator evaluator = prepared.newQuickEvaluator();
    prior = new DesignSearch(limit, subspace, prepared, evaluator, execution);
    centres = posterior.peaks(subspace, likelihood);
    List<double[]> starts =
        centres.isEmpty()
            ? List.of(new double[subspace.dimension()])
            : centres.stream().map(Peak::standard).toList();
    LimitState whole = subspace.limitState(evaluator.compile(limit.margin()), execution);
    double[] centre = new double[subspace.dimension()];
    joint.toPhysical(starts.get(0), centre);
    double margin = whole.value(centre);
    failing = mayTurn && margin <= 0;
    PeakSearch search = new PeakSearch(joint, likelihood);
    if (failing) {
      LimitState opposite =
          subspace.limitState(evaluator.compile(limit.margin().negated()), execution);
      starts.forEach(start -> search.from(start, List.of(opposite), x -> true));
    } else {
      Predicate<double[]> fails = x -> !(whole.value(x) > ON_THE_SURFACE * Math.abs(margin));
      SmoothModes smooth = SmoothModes.of(limit, evaluator, subspace.origin());
      List<List<LimitState>> modes =
          smooth.formulas().stream()
              .map(
                  formulas ->
                      formulas.stream()
                          .map(formula -> subspace.limitState(formula, execution))
                          .toList())
              .toList();
      modes.forEach(mode -> starts.forEach(start -> search.from(start, mode, fails)));
      for (Search.Found found : prior.find(false)) {
        search.from(
            found.point().standard(),
            found.mode() < 0 ? List.of(whole) : modes.get(found.mode()),
            fails);
      }
      for (Expr range : ranges(limit, prepared, execution)) {
        search.from(
            starts.get(0),
            List.of(subspace.limitState(evaluator.compile(range), execution)),
            x -> true);
      }
    }
    peaks = search.peaks();
    evaluations = search.evaluations() + prior.evaluations();
  }

  /**
   * The requirements on the limit's variables that are breached within reach, or that depend on a
   * variable that is held.
   */
  private List<Expr> ranges(Limit limit, PreparedCase prepared, Execution execution) {
    Subspace own = new Subspace(prepared.variables(), limit.margin());
    return Stream.concat(
            prepared.rangeEnds(execution).stream().map(RangeEnd::requirement),
            prepared.model().requirements().stream().filter(each -> !subspace.holds(each.margin())))
        .map(Requirement::margin)
        .filter(own::holds)
        .distinct()
        .toList();
  }

  /** Whether the peaks are those of survival. */
  boolean isTurned() {
    return failing;
  }

  /** The heaviest first. */
  List<Peak> peaks() {
    return peaks;
  }

  long evaluations() {
    return evaluations;
  }

  /** Aimed at its peaks; if it has none, they cover the whole law. */
  Draws draws(RandomStream random) {
    return new Draws(joint, likelihood, peaks.isEmpty() ? centres : peaks, random);
  }

  private Search.Found governing() {
    return Search.Found.at(joint, peaks.get(0).standard(), false);
  }

  private boolean hasPoint() {
    return !peaks.isEmpty() && prior.canDescribe() && Vectors.norm(peaks.get(0).standard()) > 0;
  }

  /**
   * The likeliest point. α is the direction to it from the peak of the law, in the deviations that
   * the readings leave. Null if there is none.
   */
  @Nullable DesignPoint point() {
    if (!hasPoint()) {
      return null;
    }
    double[] u = peaks.get(0).standard();
    double[] way = joint.toCorrelated(centres.isEmpty() ? u : centres.get(0).towards(u));
    DesignPoint plain = prior.describe(governing());
    return Vectors.norm(way) == 0
        ? plain
        : new DesignPoint(
            plain.mode(),
            subspace.coordinates(
                governing().point().physical(), Vectors.times(failing ? -1 : 1, Vectors.unit(way))),
            plain.details());
  }

  /** What must be said of that point. */
  List<String> warnings() {
    return hasPoint() ? prior.warnings(List.of(governing())) : List.of();
  }
}
