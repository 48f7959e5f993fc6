package org.betaframe.reliability.form;

import static org.betaframe.reliability.Vectors.across;
import static org.betaframe.reliability.Vectors.distance;
import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.norm;
import static org.betaframe.reliability.Vectors.plus;
import static org.betaframe.reliability.Vectors.times;
import static org.betaframe.reliability.Vectors.unit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.betaframe.reliability.joint.JointDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The search for the design points of one surface: local searches, their checks and restarts.
 *
 * <p>Distances are in standard deviations, and the likeness of two directions is their cosine. The
 * thresholds only decide where effort is spent: a point that they pass over is still caught if any
 * evaluation, or the audit, meets a nearer failure.
 */
final class Exploration {
  /** A point beyond the surface that is nearer by this much disproves a design point. */
  private static final double SLACK = 1e-4;

  /** How far past a point g must have changed its sign: well above the error of a search. */
  private static final double CROSSING = 1e-3;

  /** A search this near a known point, as a share of its distance and in radians, ends there. */
  private static final double NEAR = 0.08;

  /** Points closer than this are one point, found twice. */
  private static final double SAME_POINT = 0.01;

  /** A design point more than 45° from the first step's direction shows a strongly bent surface. */
  private static final double STRAIGHT_PATH = 0.7;

  /**
   * Beyond this distance, the laws' long tails bend nearly every path. There only a g that is far
   * from linear gets restarts.
   */
  private static final double DECISIVE = 4.5;

  /** A search of a plain surface, with its checks, takes about half as many evaluations. */
  private static final int PLAIN_EVALUATIONS = 25;

  /**
   * The tangent at the median foresees the normal at the design point to 18° if g is about linear.
   */
  private static final double FORESEEN_NORMAL = 0.95;

  /**
   * The share of the median margin that may go missing, unforeseen, from a g that is about linear.
   */
  private static final double UNFORESEEN_LOSS = 0.25;

  /** A start is worth a search if the tangent puts it this near the surface. */
  private static final double NEARLY_FAILING = 0.3;

  /** A vanishing strength opens a valley only where it takes this share of the median margin. */
  private static final double DEEP_VALLEY = 0.5;

  /**
   * A start this far from a design point, as a share of its distance, may lie in another valley.
   */
  private static final double OTHER_VALLEY = 0.3;

  /** A ray more than 53° from every design point lies in no known valley. */
  private static final double KNOWN_VALLEY = 0.6;

  /** Searches of one kind after which more seldom find anything new. */
  private static final int RESTARTS = 3;

  /** How often a search may slide off a saddle, and follow a nearer failure. */
  private static final int ESCAPES = 4;

  private static final int PURSUITS = 6;

  /** A search that finds no value this far ahead has come up against a wall. */
  private static final double WALL = 0.05;

  /**
   * A slope below this share of the median margin is g fading into round-off, not crossing zero.
   */
  private static final double FADING = 1e-8;

  /** Without a value at a point this near, pf is above 1e-15 and the user should hear of it. */
  private static final double NOTABLY_NEAR = 8;

  /**
   * A further mode that fails only beyond this distance, where pf is below 1e-23, gets no restarts.
   * Other restarts begin no farther out. It lies a whole deviation past the reach of the audit.
   */
  private static final double REMOTE = 10;

  /** Out there a failure must be this much nearer to be worth a pursuit, as before buckling. */
  private static final double REMOTE_SLACK = 0.1;

  /** Spheres on which to look for any failure. Past 37, pf no longer fits in a double. */
  private static final double[] RADII = {1, 2, 3, 4.5, 7, 11, 18, 37};

  private final Surface surface;
  private final double horizon;
  private final Predicate<double[]> failsOtherwise;
  private final List<Candidate> candidates = new ArrayList<>();
  private boolean irregular;
  private boolean touches;
  private int cornerSearches;
  private @Nullable Probe bestProbe;

  /** A mode is of no interest beyond a finite {@code horizon}, so the search spares itself that. */
  Exploration(Surface surface, double horizon) {
    this(surface, horizon, u -> false);
  }

  /** For a mode that may have no value where the whole fails in another way, as by collapse. */
  Exploration(Surface surface, double horizon, Predicate<double[]> failsOtherwise) {
    this.failsOtherwise = failsOtherwise;
    this.horizon = horizon;
    this.surface = surface;
  }

  /** By how much a failure must be nearer than a design point at this distance to disprove it. */
  static double slack(double distance) {
    return distance > REMOTE ? REMOTE_SLACK : SLACK;
  }

  private @Nullable Candidate nearest(List<Surface> guides) {
    Probe origin = surface.origin();
    if (Double.isNaN(origin.value()) || surface.dimension() == 0) {
      return null;
    }
    if (origin.value() == 0) {
      return throughOrigin();
    }
    int screened = surface.evaluations();
    descend(origin);
    Candidate first = best();
    if (first != null) {
      irregular |=
          (first.distance() < DECISIVE && dot(first.direction(), origin.downhill()) < STRAIGHT_PATH)
              || surface.evaluations() - screened > PLAIN_EVALUATIONS;
      lookElsewhere(first);
    }
    follow(guides);
    Candidate best = best();

    boolean remote = best != null && Double.isFinite(horizon) && best.distance() > REMOTE;
    if (best == null || (irregular && !remote) || isDisproved()) {
      widen(4, 0);
    }
    pursueNearerPoints();
    return isDisproved() ? null : best();
  }

  private @Nullable Candidate throughOrigin() {
    Probe origin = surface.origin();
    if (origin.isUsable() && crosses(new Candidate(0, origin.downhill(), false), origin)) {
      return new Candidate(0, origin.downhill(), false);
    }
    double[] failing = null;
    boolean survives = false;
    for (double[] direction : new Directions(surface.dimension()).star(8, 10)) {
      double value = surface.value(times(CROSSING, direction));
      survives |= value > 0;
      if (value < 0 && failing == null) {
        failing = direction;
      }
    }
    return survives && failing != null ? new Candidate(0, failing, true) : null;
  }

  /**
   * Whether g is close to linear in physical space: along the way to the point found, opposite it,
   * and to one side. If not, it may well have another valley.
   */
  private boolean isNearlyLinear(Candidate found, Probe at) {
    Probe origin = surface.origin();
    JointDistribution joint = surface.joint();
    PhysicalTangent tangent = new PhysicalTangent(joint, origin);
    double[] foreseen =
        joint.standardGradient(at.u(), Surface.physical(joint, at.u()), origin.physicalGradient());
    boolean linear = dot(unit(foreseen), unit(at.gradient())) > FORESEEN_NORMAL;
    List<double[]> others = new ArrayList<>(List.of(times(-1, found.u())));
    if (surface.dimension() > 1) {
      others.add(
          times(
              found.distance(),
              unit(across(new Directions(surface.dimension()).next(), found.direction()))));
    }
    for (double[] u : others) {
      // More margin than foreseen is harmless.
      linear &= !(surface.value(u) < tangent.value(u) - UNFORESEEN_LOSS * origin.value());
    }
    return linear;
  }

  /** Tries the valleys that a long tail or a vanishing strength opens. */
  private void lookElsewhere(Candidate found) {
    if (bestProbe == null) {
      return;
    }
    irregular |= !isNearlyLinear(found, bestProbe);
    PhysicalTangent tangent = new PhysicalTangent(surface.joint(), bestProbe);
    double margin = NEARLY_FAILING * bestProbe.steepness();
    for (double[] point : surface.nearZeros(found.distance())) {
      if (surface.value(point)
          < Math.min(DEEP_VALLEY * surface.origin().value(), tangent.value(point) - margin)) {
        descend(surface.probe(point));
      }
    }
    int tried = 0;
    for (double[] point : tangent.lowPoints(found.distance())) {
      if (distance(point, found.u()) > OTHER_VALLEY * found.distance()
          && tangent.value(point) < margin
          && tried++ < RESTARTS) {
        descend(surface.probe(point));
      }
    }
  }

  /** Starts afresh in several directions, and walks along rays if that finds nothing. */
  private void widen(int pairs, int axes) {
    Directions directions = new Directions(surface.dimension());
    for (double[] direction : directions.star(pairs, axes)) {
      Candidate best = best();
      descend(
          surface.probe(times(best == null ? 1 : Math.min(REMOTE, best.distance()), direction)));
    }
    Candidate best = best();
    List<double[]> rays = directions.star(12, 50);
    if (best != null) {
      descendFromLowest(rays, Math.min(REMOTE, best.distance()));
      return;
    }
    for (double radius : Double.isFinite(horizon) ? new double[] {horizon} : RADII) {
      if (radius < surface.beyondDistance()) {
        rays.forEach(ray -> surface.value(times(radius, ray)));
      }
    }
  }

  /** Starts from the lowest points of a sphere that lie in no known valley. */
  private void descendFromLowest(List<double[]> rays, double radius) {
    double[] values = rays.stream().mapToDouble(ray -> surface.value(times(radius, ray))).toArray();
    List<Integer> order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .toList();
    int starts = 0;
    for (int i : order) {
      double[] ray = rays.get(i);
      if (candidates.stream().allMatch(known -> dot(known.direction(), ray) < KNOWN_VALLEY)
          && starts++ < RESTARTS) {
        descend(surface.probe(times(radius, ray)));
      }
    }
  }

  /**
   * The local design points met, the nearest first. If there are none, {@link #reason} tells why.
   *
   * @param thorough whether to try many starts even on a surface that seems plain
   */
  List<Candidate> all(boolean thorough, List<Surface> guides) {
    Candidate nearest = nearest(guides);
    if (nearest == null) {
      return List.of();
    }
    if (thorough && nearest.distance() > 0) {
      widen(8, 10);
      pursueNearerPoints();
    } else if (nearest.distance() == 0) {
      return List.of(nearest);
    }
    return found();
  }

  /** The design points that the guides lead to, on a surface that seems clear otherwise. */
  List<Candidate> guided(List<Surface> guides) {
    follow(guides);
    pursueNearerPoints();
    return found();
  }

  /** The design points so far, the nearest first; none if a nearer failure has been seen. */
  List<Candidate> found() {
    return isDisproved()
        ? List.of()
        : candidates.stream().sorted(Comparator.comparingDouble(Candidate::distance)).toList();
  }

  /** Takes a design point that another search has found. */
  void know(Candidate point) {
    candidates.add(point);
  }

  /** Whether a test holds for any design point so far. */
  boolean knowsAny(Predicate<Candidate> test) {
    return candidates.stream().anyMatch(test);
  }

  /** Searches from the design point of each guide that is near enough to matter. */
  private void follow(List<Surface> guides) {
    for (Surface guide : guides) {
      Candidate best = best();
      double sight =
          best == null
              ? horizon
              : Math.min(horizon, ModeSearch.Effort.THOROUGH.reach(best.distance()));
      if (guide.isSafeAtMedian() && surface.isSafeAtMedian()) {
        Probe end =
            Descent.from(
                    guide, guide.origin(), sight, RangeEnds.ROUGHLY, Exploration::isRoughlyThere)
                .probe();
        if (norm(end.u()) < sight && (isRoughlyThere(end) || end.value() < 0)) {
          descend(surface.probe(end.u()));
        }
      }
    }
  }

  private static boolean isRoughlyThere(Probe probe) {
    return Math.abs(probe.gap()) < NEARLY_FAILING
        && dot(unit(probe.u()), probe.downhill()) > FORESEEN_NORMAL;
  }

  /**
   * Searches from the nearest failure that has been seen, while that is nearer than every design
   * point.
   */
  void pursueNearerPoints() {
    for (int attempt = 0; attempt < PURSUITS && isDisproved(); attempt++) {
      double[] beyond = surface.nearestBeyond();
      double before = surface.beyondDistance();
      if (beyond != null) {
        cornerSearches = 0;
        descend(surface.probe(surface.crossing(beyond)));
      }
      if (surface.beyondDistance() > before - slack(before)) {
        return;
      }
    }
  }

  void descend(Probe start) {
    descend(start, ESCAPES);
  }

  private void descend(Probe start, int escapes) {
    Descent.End end =
        Descent.from(
            surface,
            start,
            horizon,
            surface.hasLedToRangeEnd() ? RangeEnds.ROUGHLY : RangeEnds.CLOSELY,
            this::leadsNowhereNew);
    Probe probe = end.probe();
    surface.searchEndedAt(probe);
    if (end.outOfRange()
        || (!end.converged() && (Descent.isOutOfSight(probe, horizon) || leadsNowhereNew(probe)))) {
      return;
    }
    if (!end.converged()) {
      irregular = true;
      if (probe.isUsable()
          && Math.abs(probe.gap()) < 1 + norm(probe.u())
          && cornerSearches++ < RESTARTS) {
        Candidate corner = Corner.from(surface, probe);
        if (corner != null && crosses(corner, probe)) {
          accept(corner, probe);
        }
      }
      return;
    }
    Candidate found = new Candidate(probe.linearBeta(), probe.downhill(), false);
    if (isKnown(found) || !crosses(found, probe) || found.distance() < 0) {
      return;
    }
    double[] escape = Saddle.escape(surface, probe);
    if (escape != null && escapes > 0) {
      irregular = true;
      for (double side : new double[] {OTHER_VALLEY, -OTHER_VALLEY}) {
        descend(surface.probe(plus(probe.u(), side * found.distance(), escape)), escapes - 1);
      }
    } else if (escape == null) {
      accept(found, probe);
    }
  }

  /**
   * Whether a search is so near a smooth design point, in place and in slope, that it will end
   * there.
   */
  private boolean nearsKnownPoint(Probe probe) {
    for (Candidate known : candidates) {
      if (!known.corner()
          && distance(known.u(), probe.u()) < NEAR * known.distance()
          && dot(known.direction(), probe.downhill()) > 1 - NEAR * NEAR / 2
          && probe.linearBeta() > (1 - NEAR * NEAR) * known.distance()) {
        return true;
      }
    }
    return false;
  }

  private boolean leadsNowhereNew(Probe probe) {
    return nearsKnownPoint(probe) || isForestalled(probe);
  }

  /**
   * Whether a search has come up against a place where the whole fails in another way and this mode
   * has no value, with its own surface still well behind that place.
   */
  private boolean isForestalled(Probe probe) {
    double[] undefined = surface.nearestUndefined();
    if (undefined == null || !probe.isUsable() || probe.gap() <= 2 * WALL) {
      return false;
    }
    double[] ahead = plus(probe.u(), WALL, probe.downhill());
    return norm(undefined) < norm(ahead) + 1
        && Double.isNaN(surface.value(ahead))
        && failsOtherwise.test(ahead);
  }

  private boolean isKnown(Candidate found) {
    return candidates.stream().anyMatch(known -> distance(known.u(), found.u()) < SAME_POINT);
  }

  private void accept(Candidate found, Probe probe) {
    Candidate best = best();
    if (best == null || found.distance() < best.distance()) {
      bestProbe = probe;
    }
    if (!isKnown(found)) {
      candidates.add(found);
    }
  }

  /** Whether G passes through zero here, and does not just touch it or fade into rounding. */
  private boolean crosses(Candidate point, Probe probe) {
    double beyond = surface.value(point.beyond(CROSSING));
    boolean crosses =
        beyond < 0 || (!(beyond > 0) && probe.steepness() > FADING * surface.origin().value());
    touches |= !crosses;
    return crosses;
  }

  private @Nullable Candidate best() {
    Candidate best = null;
    for (Candidate candidate : candidates) {
      if (best == null || candidate.distance() < best.distance() - 1e-7) {
        best = candidate;
      }
    }
    return best;
  }

  private boolean isDisproved() {
    Candidate best = best();
    return surface.beyondDistance()
        < (best == null ? Double.POSITIVE_INFINITY : best.distance() - slack(best.distance()));
  }

  /** Why there is no design point, in an engineer's words. */
  String reason() {
    double atMedian = surface.origin().value();
    boolean safe = surface.isSafeAtMedian();
    if (Double.isNaN(atMedian)) {
      return "the limit state cannot be evaluated at the median values of the variables";
    }
    if (surface.dimension() == 0) {
      return "the limit state depends on no random variable, so it "
          + (safe ? "never fails" : "always fails");
    }
    if (atMedian == 0) {
      return "the limit state is zero at the median values of the variables but does not change sign there";
    }
    String other = safe ? "failure" : "safe";
    if (surface.nearestBeyond() != null) {
      return String.format(
          Locale.ROOT,
          "the search oscillates: a %s point lies %.2f standard deviations from the median, but the limit state %s",
          other,
          surface.beyondDistance(),
          surface.undefinedDistance() < surface.beyondDistance()
              ? "cannot be evaluated on the way there"
              : "jumps (as where a divisor passes zero) or is too rough near it");
    }
    if (surface.undefinedDistance() < NOTABLY_NEAR) {
      return String.format(
          Locale.ROOT,
          "the limit state cannot be evaluated %.2f standard deviations from the median, and no %s point was found where it can",
          surface.undefinedDistance(),
          other);
    }
    if (!safe) {
      return "the limit state always fails: it is negative at the median values and no safe point was found";
    }
    return touches
        ? "no failure point found: the limit state comes down to zero but never passes it"
        : "no failure point found: the limit state stays positive for all values of the variables that were tried";
  }
}
