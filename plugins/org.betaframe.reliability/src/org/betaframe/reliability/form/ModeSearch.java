package org.betaframe.reliability.form;

import static java.util.Objects.requireNonNull;
import static org.betaframe.reliability.Vectors.distance;
import static org.betaframe.reliability.Vectors.norm;
import static org.betaframe.reliability.Vectors.times;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.joint.JointDistribution;
import org.jspecify.annotations.Nullable;

/** One search of a limit state through its modes, each checked against the whole. */
final class ModeSearch {
  /** How many design points are wanted. */
  enum Effort {
    NEAREST(1),
    USUAL(50),
    THOROUGH(1000);

    private final double rarer;

    /** A point whose pf is so many times smaller than the nearest one's is of no interest. */
    Effort(double rarer) {
      this.rarer = rarer;
    }

    /** The largest β that is of interest beside this one. */
    double reach(double beta) {
      return beta > 0 ? Math.sqrt(beta * beta + 2 * Math.log(rarer)) : beta;
    }
  }

  /** A design point of the mode with this index, or of the whole (−1). */
  private record ModePoint(int mode, double beta, double[] alpha, boolean corner) {}

  /** A mode's surfaces: its margin first, then its conditions. */
  private record ModeSurfaces(List<Surface> parts, List<Surface> guides, double clearance) {
    Surface margin() {
      return parts.get(0);
    }

    boolean holdsAt(double[] u) {
      return parts.stream()
          .skip(1)
          .allMatch(condition -> condition.sign() * condition.value(u) <= 0);
    }
  }

  /** A mode that has no design point. */
  private record Unsettled(Surface margin, String reason) {}

  private static final double TIE = 1e-6;

  /** A mode is searched this far past the β of interest, because its screening is only rough. */
  private static final double MARGIN = 0.5;

  /** The audit goes no farther: failure beyond this distance is rarer than 1e-19. */
  private static final double WIDEST_AUDIT = 9;

  private final RangeEnds rangeEnds;
  private final JointDistribution joint;
  private final Effort effort;
  private final double limit;
  private final Surface whole;
  private final List<Surface> surfaces = new ArrayList<>();
  private final List<ModeSurfaces> modes = new ArrayList<>();
  private final List<ModePoint> points = new ArrayList<>();
  private final List<Unsettled> unsettled = new ArrayList<>();
  private final List<double[]> strays = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** No design point beyond {@code limit} is of interest. */
  ModeSearch(SearchProblem problem, Effort effort, double limit) {
    rangeEnds = new RangeEnds(problem.rangeEnds());
    this.effort = effort;
    this.limit = limit;
    joint = problem.joint();
    whole = surface(problem.whole());
    for (FailureMode mode : problem.modes()) {
      modes.add(
          new ModeSurfaces(
              Stream.concat(Stream.of(mode.margin()), mode.conditions().stream())
                  .map(this::surface)
                  .toList(),
              mode.guides().stream().map(this::surface).toList(),
              mode.clearance()));
    }
  }

  private Surface surface(LimitState limitState) {
    Surface surface = new Surface(joint, limitState, rangeEnds);
    surfaces.add(surface);
    return surface;
  }

  DesignPoints run() {
    if (!Double.isNaN(whole.origin().value()) && joint.dimension() > 0) {
      IntStream.range(0, modes.size())
          .boxed()
          .sorted(Comparator.comparingDouble(i -> promise(modes.get(i))))
          .forEachOrdered(this::searchMode);
    }
    ModePoint best = best();
    boolean doubtful = isDoubtful(best == null ? limit : best.beta);
    Exploration exploration = new Exploration(whole, limit);
    if ((best == null && Double.isInfinite(limit))
        || doubtful
        || !modesExplainMedian()
        || isDisproved(best == null ? limit : best.beta)) {
      boolean clear =
          Double.isFinite(limit)
              && whole.isSafeAtMedian()
              && !isDisproved(limit)
              && Screening.isClear(whole, limit + MARGIN);
      List<Candidate> found =
          clear ? List.of() : exploration.all(effort == Effort.THOROUGH, List.of());
      found.forEach(candidate -> points.add(point(-1, whole, candidate)));
      best = best();
      // With a failing median, a mode that is not understood may fail more surely than the rest.
      if (best != null && found.isEmpty() && doubtful && best.beta <= 0) {
        best = null;
      }
    }
    if (best != null && best.beta > 0 && effort != Effort.NEAREST) {
      best = audited(best);
    }
    return best == null || isDisproved(best.beta)
        ? new DesignPoints(
            new Search.Failed(
                exploration.reason(), evaluations(), whole.sign() * whole.beyondDistance()),
            List.of(),
            List.of(),
            atRangeEnd())
        : found(best);
  }

  /** A point that is much nearer than the one before it gets an audit of its own. */
  private ModePoint audited(ModePoint before) {
    double radius = Math.min(WIDEST_AUDIT, Effort.USUAL.reach(before.beta));
    Exploration exploration = new Exploration(whole, radius + MARGIN);
    List<Candidate> known =
        points.stream().map(point -> new Candidate(point.beta, point.alpha, point.corner)).toList();
    known.forEach(exploration::know);
    strays.addAll(new Audit(whole, exploration, radius).run());
    exploration.found().stream()
        .filter(found -> !known.contains(found))
        .forEach(found -> points.add(point(-1, whole, found)));
    ModePoint best = requireNonNull(best());
    return best.beta < before.beta - MARGIN ? audited(best) : best;
  }

  private DesignPoints found(ModePoint best) {
    if (best.corner) {
      warnings.add(
          "the design point lies in a corner or at a jump of the limit surface, where pf = Φ(−β) is only a rough figure; check it by sampling");
    }
    double[] undefined = whole.nearestUndefined();
    if (undefined != null && !rangeEnds.cover(undefined)) {
      strays.add(undefined);
      if (norm(undefined) < Math.abs(best.beta)) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "the limit state cannot be evaluated at a point nearer than the design point (%.2f standard deviations from the median); β takes no account of that region",
                norm(undefined)));
      }
    }
    int evaluations = evaluations();
    List<Search.Found> all = new ArrayList<>();
    all.add(new Search.Found(best.beta, designPoint(best), best.mode, evaluations, warnings));
    double reach = effort.reach(Math.abs(best.beta));
    points.sort(Comparator.comparingDouble(point -> Math.abs(point.beta)));
    for (ModePoint other : points) {
      double[] u = times(other.beta, other.alpha);
      if (Math.abs(other.beta) < reach
          && all.stream().allMatch(known -> distance(known.point().standard(), u) > 0.05)) {
        all.add(
            new Search.Found(other.beta, designPoint(other), other.mode, evaluations, List.of()));
      }
    }
    return new DesignPoints(
        all.get(0),
        all,
        strays.stream()
            .filter(u -> best.beta > 0 && norm(u) < reach && !rangeEnds.cover(u))
            .map(u -> Search.Found.at(joint, u, true))
            .toList(),
        atRangeEnd());
  }

  private double atRangeEnd() {
    return Stream.concat(Stream.of(whole), modes.stream().map(ModeSurfaces::margin))
        .mapToDouble(Surface::foreseenAtRangeEnd)
        .min()
        .orElseThrow();
  }

  private SurfacePoint designPoint(ModePoint point) {
    return new SurfacePoint(joint, point.beta, point.alpha, point.corner);
  }

  /** The β that the tangents at the median foresee for a mode. */
  private static double promise(ModeSurfaces mode) {
    return mode.parts.stream()
        .mapToDouble(
            part ->
                part.sign()
                    * (part.origin().isUsable() ? part.origin().gap() : Double.POSITIVE_INFINITY))
        .max()
        .orElseThrow();
  }

  private void searchMode(int index) {
    ModeSurfaces mode = modes.get(index);
    Surface margin = mode.margin();
    boolean confined = mode.parts.size() > 1;
    if (confined && whole.isSafeAtMedian()) {
      searchPiece(index);
      return;
    }
    if (whole.isSafeAtMedian()
        ? margin.sign() < 0
        : margin.isSafeAtMedian() || !mode.holdsAt(whole.origin().u())) {
      return;
    }
    double horizon = margin.isSafeAtMedian() ? horizon() : Double.POSITIVE_INFINITY;
    if (mode.clearance > horizon) {
      return;
    }
    Exploration exploration = new Exploration(margin, horizon, this::fails);
    boolean clear = mode.clearance == 0 && isClear(margin, horizon);
    List<Candidate> found =
        clear
            ? exploration.guided(mode.guides)
            : exploration.all(effort == Effort.THOROUGH, mode.guides);
    if (found.isEmpty() && (!clear || margin.beyondDistance() < horizon)) {
      unsettled.add(new Unsettled(margin, exploration.reason()));
    }
    // Of a mode that fails at the median, only the nearest safe point gives its β.
    found.stream()
        .limit(margin.isSafeAtMedian() ? found.size() : 1)
        .forEach(candidate -> offer(index, margin, candidate));
  }

  /**
   * A mode with conditions fails first at a design point of its margin, or else on the edge of its
   * piece.
   */
  private void searchPiece(int index) {
    ModeSurfaces mode = modes.get(index);
    double horizon = horizon();
    if (mode.guides.isEmpty() && mode.parts.stream().anyMatch(part -> isClear(part, horizon))) {
      return;
    }
    List<double[]> starts = new ArrayList<>();
    List<Candidate> free =
        mode.margin().isSafeAtMedian()
            ? new Exploration(mode.margin(), horizon).all(effort == Effort.THOROUGH, mode.guides)
            : List.of();
    for (Candidate candidate : free) {
      if (mode.holdsAt(candidate.u())) {
        offer(index, mode.margin(), candidate);
      } else {
        starts.add(candidate.u());
      }
    }
    if (free.isEmpty()) {
      starts.add(whole.origin().u());
    }
    for (double[] start : starts) {
      Candidate joined = JointSearch.from(mode.parts, start, horizon);
      if (joined != null) {
        offer(index, whole, joined);
      }
    }
  }

  private double horizon() {
    ModePoint best = best();
    return (best == null ? limit : Math.min(limit, effort.reach(best.beta))) + MARGIN;
  }

  private boolean isClear(Surface surface, double horizon) {
    return Double.isFinite(horizon)
        && surface.isSafeAtMedian()
        && Screening.isClear(surface, horizon, this::fails);
  }

  private boolean fails(double[] u) {
    return whole.sign() * whole.value(u) < 0;
  }

  /** Keeps a point of a surface if it is near enough to matter, and the whole bears it out. */
  private void offer(int mode, Surface surface, Candidate candidate) {
    ModePoint point = point(mode, surface, candidate);
    ModePoint best = best();
    if ((best == null || point.beta < effort.reach(best.beta) + TIE)
        && wholeAgrees(point.beta, candidate.beyond(surface.sign() * 1e-5), point.alpha)) {
      points.add(point);
    }
  }

  /** Whether the whole fails a hair's breadth from a point, on its failing side. */
  private boolean wholeAgrees(double beta, double[] failing, double[] alpha) {
    if (whole.sign() * whole.value(failing) > 0) {
      return false;
    }
    // If it also fails well short of the point, the surface remembers that and disproves it.
    return beta <= 1e-3
        ? !whole.isSafeAtMedian() || beta >= 0
        : !Double.isNaN(whole.value(times(beta - 1e-3, alpha)));
  }

  /**
   * Whether a mode without a design point might be worse than this β. Where it is known to fail,
   * that place becomes a stray; otherwise there is a warning.
   */
  private boolean isDoubtful(double beta) {
    boolean doubtful = false;
    for (Unsettled open : unsettled) {
      double[] beyond = open.margin.nearestBeyond();
      double[] undefined = open.margin.nearestUndefined();
      if (!open.margin.isSafeAtMedian()
          || (undefined != null && norm(undefined) < beta && !rangeEnds.cover(undefined))) {
        doubtful = true;
        warnings.add("one failure mode has no design point and might govern (" + open.reason + ")");
      }
      if (open.margin.isSafeAtMedian()
          && beyond != null
          && (beta < WIDEST_AUDIT || norm(beyond) < beta - Exploration.slack(beta))
          && !(whole.sign() * whole.value(beyond) > 0)) {
        doubtful = true;
        strays.add(beyond);
      }
    }
    return doubtful;
  }

  private boolean modesExplainMedian() {
    double g = whole.sign() * whole.origin().value();
    return modes.stream()
        .flatMap(mode -> mode.parts.stream())
        .anyMatch(part -> Math.abs(part.sign() * part.origin().value() - g) <= 1e-9 * Math.abs(g));
  }

  private boolean isDisproved(double beta) {
    return whole.sign() > 0 && whole.beyondDistance() < beta - Exploration.slack(beta);
  }

  private static ModePoint point(int mode, Surface surface, Candidate found) {
    return new ModePoint(
        mode,
        surface.sign() * found.distance(),
        times(surface.sign(), found.direction()),
        found.corner());
  }

  private @Nullable ModePoint best() {
    // Of several safe points of a failing whole, the nearest gives its β.
    double nearestSafe =
        points.stream()
            .filter(point -> point.mode < 0 && point.beta < 0)
            .mapToDouble(ModePoint::beta)
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    List<ModePoint> eligible =
        points.stream().filter(point -> point.mode >= 0 || point.beta >= nearestSafe).toList();
    double least = eligible.stream().mapToDouble(ModePoint::beta).min().orElse(0);
    return eligible.stream()
        .filter(point -> point.beta <= least + TIE)
        .min(Comparator.comparingInt(point -> point.mode < 0 ? Integer.MAX_VALUE : point.mode))
        .orElse(null);
  }

  private int evaluations() {
    return surfaces.stream().mapToInt(Surface::evaluations).sum();
  }
}
