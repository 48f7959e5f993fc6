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
import java.util.stream.IntStream;
import org.betaframe.reliability.joint.JointDistribution;
import org.jspecify.annotations.Nullable;

/** The search for the nearest point of one surface: local searches, their checks and restarts. */
final class Exploration {
  /** A point beyond the surface that is nearer by this much disproves a design point. */
  static final double SLACK = 1e-4;

  private static final double CROSSING = 1e-3;

  /** A share of the distance, and an angle in radians. */
  private static final double NEAR = 0.08;

  private static final double[] RADII = {1, 2, 3, 4.5, 7, 11, 18, 37};

  private final Surface surface;
  private final double horizon;
  private final List<Candidate> candidates = new ArrayList<>();
  private boolean irregular;
  private boolean touches;
  private int cornerSearches;
  private @Nullable Probe bestProbe;

  /** A mode is of no interest beyond a finite {@code horizon}, so the search spares itself that. */
  Exploration(Surface surface, double horizon) {
    this.horizon = horizon;
    this.surface = surface;
  }

  private @Nullable Candidate nearest() {
    Probe origin = surface.origin();
    if (Double.isNaN(origin.value()) || surface.dimension() == 0) {
      return null;
    }
    if (origin.value() == 0) {
      return throughOrigin();
    }
    descend(origin);
    Candidate first = best();
    if (first != null) {
      irregular |= dot(first.direction(), origin.downhill()) < 0.7 || surface.evaluations() > 25;
      lookElsewhere(first);
    }
    if (first == null || irregular || isDisproved()) {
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
    boolean linear = dot(unit(foreseen), unit(at.gradient())) > 0.95;
    List<double[]> others = new ArrayList<>(List.of(times(-1, found.u())));
    if (surface.dimension() > 1) {
      others.add(
          times(
              found.distance(),
              unit(across(new Directions(surface.dimension()).next(), found.direction()))));
    }
    for (double[] u : others) {
      // More margin than foreseen is harmless.
      linear &= !(surface.value(u) < tangent.value(u) - 0.25 * origin.value());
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
    double margin = 0.3 * bestProbe.steepness();
    for (double[] point : surface.nearZeros(found.distance())) {
      if (surface.value(point)
          < Math.min(0.5 * surface.origin().value(), tangent.value(point) - margin)) {
        descend(surface.probe(point));
      }
    }
    int tried = 0;
    for (double[] point : tangent.lowPoints(found.distance())) {
      if (distance(point, found.u()) > 0.3 * found.distance()
          && tangent.value(point) < margin
          && tried++ < 3) {
        descend(surface.probe(point));
      }
    }
  }

  /** Starts afresh in several directions, and walks along rays if that finds nothing. */
  private void widen(int pairs, int axes) {
    Directions directions = new Directions(surface.dimension());
    for (double[] direction : directions.star(pairs, axes)) {
      Candidate best = best();
      descend(surface.probe(times(best == null ? 1 : best.distance(), direction)));
    }
    Candidate best = best();
    List<double[]> rays = directions.star(12, 50);
    if (best != null) {
      descendFromLowest(rays, best.distance());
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
      if (candidates.stream().allMatch(known -> dot(known.direction(), ray) < 0.6)
          && starts++ < 3) {
        descend(surface.probe(times(radius, ray)));
      }
    }
  }

  /**
   * The local design points met, the nearest first. If there are none, {@link #reason} tells why.
   *
   * @param thorough whether to try many starts even on a surface that seems plain
   */
  List<Candidate> all(boolean thorough) {
    Candidate nearest = nearest();
    if (nearest == null) {
      return List.of();
    }
    if (thorough && nearest.distance() > 0) {
      widen(8, 10);
      pursueNearerPoints();
    } else if (nearest.distance() == 0) {
      return List.of(nearest);
    }
    return isDisproved()
        ? List.of()
        : candidates.stream().sorted(Comparator.comparingDouble(Candidate::distance)).toList();
  }

  private void pursueNearerPoints() {
    for (int attempt = 0; attempt < 6 && isDisproved(); attempt++) {
      double[] beyond = surface.nearestBeyond();
      double before = surface.beyondDistance();
      if (beyond != null) {
        cornerSearches = 0;
        descend(surface.probe(surface.crossing(beyond)));
      }
      if (surface.beyondDistance() > before - SLACK) {
        return;
      }
    }
  }

  private void descend(Probe start) {
    descend(start, 4);
  }

  private void descend(Probe start, int escapes) {
    Descent.End end = Descent.from(surface, start, horizon, this::nearsKnownPoint);
    Probe probe = end.probe();
    if (!end.converged() && (Descent.isOutOfSight(probe, horizon) || nearsKnownPoint(probe))) {
      return;
    }
    if (!end.converged()) {
      irregular = true;
      if (probe.isUsable() && Math.abs(probe.gap()) < 1 + norm(probe.u()) && cornerSearches++ < 3) {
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
      for (double side : new double[] {0.3, -0.3}) {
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

  private boolean isKnown(Candidate found) {
    return candidates.stream().anyMatch(known -> distance(known.u(), found.u()) < 0.01);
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
    double beyond = surface.value(times(point.distance() + CROSSING, point.direction()));
    boolean crosses =
        beyond < 0 || (!(beyond > 0) && probe.steepness() > 1e-8 * surface.origin().value());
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
        < (best == null ? Double.POSITIVE_INFINITY : best.distance() - SLACK);
  }

  /** Why there is no design point, in an engineer's words. */
  String reason() {
    double atMedian = surface.origin().value();
    boolean safe = surface.sign() > 0 && atMedian > 0;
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
          "the search oscillates: a %s point lies %.2f standard deviations from the median, but the limit state %s; use a sampling method",
          other,
          surface.beyondDistance(),
          surface.undefinedDistance() < surface.beyondDistance()
              ? "cannot be evaluated on the way there"
              : "jumps (as where a divisor passes zero) or is too rough near it");
    }
    if (surface.undefinedDistance() < 8) {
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
