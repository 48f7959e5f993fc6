package org.betaframe.engine.method;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.engine.evaluate.Evaluator;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.RangeEnd;
import org.betaframe.engine.evaluate.Subspace;
import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.correction.FailureRegion;
import org.betaframe.reliability.form.DesignPoints;
import org.betaframe.reliability.form.Form;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.form.SearchProblem;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.reliability.sorm.SecondOrder;
import org.betaframe.reliability.sorm.Sorm;
import org.betaframe.study.check.Limit;
import org.betaframe.study.check.Mode;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Status;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.variable.Variable;
import org.jspecify.annotations.Nullable;

/** The search for the design points of one limit, and their translation for a result. */
final class DesignSearch {
  /** A failure that is not nearer than the end of a range by more than this is that end itself. */
  private static final double SAME_DISTANCE = 0.05;

  private final Limit limit;
  private final PreparedCase prepared;
  private final Evaluator evaluator;
  private final Subspace subspace;
  private final Execution execution;
  private final double[] means;
  private final JointDistribution joint;
  private final @Nullable SmoothModes smooth;
  private final IdentityHashMap<Search.Found, Requirement> breaches = new IdentityHashMap<>();
  private final List<Search.Found> rangeEnds = new ArrayList<>();
  private List<Search.Found> strays = List.of();
  private Finding.@Nullable NoAnswer failure;
  private double nearestSeen = Double.POSITIVE_INFINITY;
  private long evaluations;

  DesignSearch(Limit limit, PreparedCase prepared, Evaluator evaluator, Execution execution) {
    this(limit, new Subspace(prepared.variables(), limit.margin()), prepared, evaluator, execution);
  }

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
    means = subspace.origin();
    joint = subspace.joint();
    failure = obstacle(limit.margin(), prepared, evaluator);
    smooth = failure == null ? SmoothModes.of(limit, evaluator, means) : null;
    for (RangeEnd end : prepared.rangeEnds(execution)) {
      if (subspace.holds(end.requirement().margin())) {
        rangeEnds.add(end.in(subspace, joint));
        breaches.put(rangeEnds.get(rangeEnds.size() - 1), end.requirement());
      }
    }
  }

  /** Why no method that needs a gradient can start; null if one can. */
  static Finding.@Nullable NoAnswer obstacle(
      Expr margin, PreparedCase prepared, Evaluator evaluator) {
    Finding.NoAnswer obstacle = prepared.obstacle(margin);
    if (obstacle == null && margin.variables().isEmpty()) {
      String verdict =
          evaluator.value(margin, prepared.variables().means()) > 0
              ? "never fails"
              : "always fails";
      return new Finding.NoAnswer(
          Status.NOT_CONVERGED, "no random variable reaches this check, so it " + verdict);
    }
    return obstacle;
  }

  /**
   * The governing point, then the others that matter. If nothing fails before a value leaves its
   * range, that place is the point. If there is none, see the failure.
   *
   * @param all whether to try many starts, and to keep points that add very little
   */
  List<Search.Found> find(boolean all) {
    if (smooth == null) {
      return List.of();
    }
    DesignPoints points = all ? Form.searchAll(problem()) : Form.search(problem());
    evaluations += points.governing().evaluations();
    strays = points.strays();
    if (!(points.governing() instanceof Search.Failed failed)) {
      // A point that lies beyond both the audit and the end of a range describes nothing real.
      // Nor is it the nearest, if the limit fails sooner along that end.
      double beta = points.all().get(0).beta();
      boolean unreal =
          !rangeEnds.isEmpty()
              && beta > rangeEnds.get(0).beta()
              && beta > Math.min(points.atRangeEnd(), RangeEnd.HORIZON);
      return unreal ? rangeEnds.subList(0, 1) : points.all();
    }
    failure = prepared.unanswered(limit.margin(), failed.reason());
    nearestSeen = failed.nearest();
    return failure.status() == Status.NOT_CONVERGED
            && !rangeEnds.isEmpty()
            && nearestSeen > rangeEnds.get(0).beta() - SAME_DISTANCE
            && evaluator.value(limit.margin(), means) > 0
        ? rangeEnds.subList(0, 1)
        : List.of();
  }

  /** The nearest design point, or else the nearest failure seen, if it is within about this β. */
  Search findWithin(double horizon) {
    Search search =
        smooth == null
            ? new Search.Failed(failure().reason(), 0, Double.POSITIVE_INFINITY)
            : Form.searchWithin(problem(), horizon);
    evaluations += search.evaluations();
    return search;
  }

  private SearchProblem problem() {
    SmoothModes all = requireNonNull(smooth);
    boolean plain =
        all.modes().size() == 1
            && all.modes().get(0).conditions().isEmpty()
            && all.modes().get(0).guides().isEmpty();
    return new SearchProblem(
        joint,
        whole(),
        plain
            ? List.of()
            : IntStream.range(0, all.modes().size())
                .mapToObj(mode -> all.failureMode(mode, subspace, prepared, evaluator, execution))
                .toList(),
        rangeEnds.stream().map(end -> end.point().standard()).toList());
  }

  Finding.NoAnswer failure() {
    return requireNonNull(failure);
  }

  /** Whether the limit has modes by which a point can be described. */
  boolean canDescribe() {
    return smooth != null;
  }

  /** Whether a search that failed did see both failure and survival. */
  boolean sawBothSides() {
    return Double.isFinite(nearestSeen);
  }

  long evaluations() {
    return evaluations;
  }

  Subspace subspace() {
    return subspace;
  }

  JointDistribution joint() {
    return joint;
  }

  /**
   * All that is known of the failure domain: these design points, strays, and the ends of ranges.
   */
  List<FailureRegion> regions(List<Search.Found> points) {
    double beta = points.get(0).beta();
    if (beta <= 0) {
      return List.of(new FailureRegion(points.get(0), whole()));
    }
    List<FailureRegion> regions = new ArrayList<>();
    points.stream()
        .filter(found -> !breaches.containsKey(found))
        .forEach(
            found ->
                regions.add(
                    new FailureRegion(found, found.point().isCorner() ? null : surface(found))));
    Stream.concat(strays.stream(), rangeEnds.stream().filter(end -> Form.addsTo(beta, end.beta())))
        .forEach(found -> regions.add(new FailureRegion(found, null)));
    regions.sort(Comparator.comparingDouble(region -> region.point().beta()));
    return regions;
  }

  /** What is wrong beyond a point, if it is the end of a range. */
  @Nullable Requirement breachAt(Search.Found found) {
    return breaches.get(found);
  }

  private LimitState whole() {
    return subspace.limitState(evaluator.compile(limit.margin()), execution);
  }

  private LimitState surface(Search.Found found) {
    Requirement range = breaches.get(found);
    if (range != null) {
      return subspace.limitState(evaluator.compile(range.margin()), execution);
    }
    return found.mode() < 0
        ? whole()
        : subspace.limitState(requireNonNull(smooth).margin(found.mode()), execution);
  }

  SecondOrder correct(Search.Found found) {
    SecondOrder corrected = Sorm.correct(joint, surface(found), found);
    evaluations += corrected.evaluations();
    return corrected;
  }

  private Mode mode(Search.Found found, double[] point) {
    SmoothModes modes = requireNonNull(smooth);
    Requirement range = breaches.get(found);
    if (range != null) {
      return new Mode(range.breach(), range.margin(), List.of(), List.of());
    }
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
              detail.name(),
              withoutRoundOff(atPoint[i], detail),
              withoutRoundOff(formulas.get(i).value(means), detail),
              detail.quantity().unit()));
    }
    List<DesignPoint.Coordinate> coordinates =
        new ArrayList<>(subspace.coordinates(found.point().physical(), found.point().gamma()));
    List<Variable> all = prepared.variables().all();
    // Single variables come first, and each is listed even if it was held.
    limit.margin().variables().stream()
        .takeWhile(index -> all.get(index).site() == null)
        .filter(index -> subspace.coordinate(index) < 0)
        .forEach(
            index ->
                coordinates.add(
                    new DesignPoint.Coordinate(all.get(index), index, point[index], 0)));
    coordinates.sort(Comparator.comparingInt(DesignPoint.Coordinate::index));
    return new DesignPoint(mode.name(), coordinates, details);
  }

  /** What is wrong at a point: by the assumptions of its mode, and by some others. */
  List<String> breachesAt(Search.Found found, List<Requirement> others) {
    double[] point = subspace.embed(found.point().physical());
    return Stream.concat(others.stream(), mode(found, point).assumptions().stream())
        .filter(requirement -> evaluator.value(requirement.margin(), point) <= 0)
        .map(Requirement::breach)
        .distinct()
        .toList();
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
    Requirement range = breaches.get(points.get(0));
    if (range != null) {
      warnings.add(
          "no failure is likelier than that "
              + range.breach()
              + ", so β is that of this event; a lognormal or truncated law would stay in range");
      return new ArrayList<>(warnings);
    }
    Subspace own = new Subspace(prepared.variables(), limit.margin());
    List<Requirement> ranges =
        prepared.model().requirements().stream()
            .filter(requirement -> own.holds(requirement.margin()))
            .toList();
    Set<String> said = new HashSet<>();
    for (Search.Found found : points) {
      String where =
          found.equals(points.get(0))
              ? "At the design point "
              : "At another design point (β = " + Figures.fixed(found.beta(), 2) + ") ";
      breachesAt(found, ranges).stream()
          .filter(said::add)
          .forEach(breach -> warnings.add(where + breach + "."));
    }
    return new ArrayList<>(warnings);
  }

  /** A solver leaves less than a micronewton where a force or a moment is zero, as at a hinge. */
  private static double withoutRoundOff(double value, Mode.Detail detail) {
    Dimension dimension = detail.quantity().unit().dimension();
    return Math.abs(value) < 1e-6
            && (dimension.equals(Dimension.FORCE) || dimension.equals(Dimension.MOMENT))
        ? 0
        : value;
  }
}
