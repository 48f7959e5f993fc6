package org.betaframe.mechanics.element;

import org.betaframe.mechanics.model.LoadAxis;
import org.betaframe.mechanics.model.MemberLoad;

/**
 * The part of a member's loads that lies on one element. They keep their direction as it deforms.
 * Every effect of theirs is their work on a polynomial displacement, so one routine differentiates
 * them all. A load that stands where two elements meet belongs to the second.
 */
final class SpanLoads {
  /** Three-point Gauss rule on 0 to 1: exact up to degree 5. */
  private static final double[] GAUSS_POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

  private static final double[] GAUSS_WEIGHTS = {5 / 18.0, 8 / 18.0, 5 / 18.0};

  private final MemberLoad[] loads;
  private final MemberAxis axis;
  private final double[] p;

  // The fractions of the member at the element's ends, and ξ per fraction.
  private final double start;
  private final double end;
  private final double scale;

  SpanLoads(Segment segment) {
    loads = segment.loads().all();
    axis = segment.axis();
    p = segment.parameters();
    start = segment.from();
    end = segment.to();
    scale = 1 / (end - start);
  }

  /** The element's ξ at a fraction of the member. */
  double local(double fraction) {
    return (fraction - start) * scale;
  }

  private static boolean before(double position, double fraction, boolean past) {
    return past ? position <= fraction : position < fraction;
  }

  /** Whether some of a load lies on the element, before a section. */
  private boolean reaches(double from, double to, double fraction, boolean past) {
    return to >= start && before(from, fraction, past);
  }

  /** Writes the moments of some of the loads, whose sizes are read from {@code magnitudes}. */
  void integrate(MemberLoad[] some, double[] magnitudes, LoadMoments sum) {
    integrate(some, magnitudes, end, end == 1, sum);
  }

  /** Writes the moments of all loads before a section. */
  void integrateUpTo(double fraction, boolean past, LoadMoments sum) {
    integrate(loads, p, fraction, past, sum);
  }

  private void integrate(
      MemberLoad[] some, double[] magnitudes, double fraction, boolean past, LoadMoments sum) {
    sum.clear();
    for (MemberLoad load : some) {
      if (load instanceof MemberLoad.Distributed spread) {
        integrate(spread, magnitudes, fraction, sum);
      } else if (load instanceof MemberLoad.Point point
          && reaches(p[point.at()], p[point.at()], fraction, past)) {
        double force = magnitudes[point.force()];
        LoadAxis direction = point.direction();
        sum.addForce(
            force * axis.along(direction), force * axis.across(direction), local(p[point.at()]));
      } else if (load instanceof MemberLoad.Couple couple
          && reaches(p[couple.at()], p[couple.at()], fraction, past)) {
        sum.addCouple(magnitudes[couple.moment()] * scale / axis.length, local(p[couple.at()]));
      }
    }
  }

  private void integrate(
      MemberLoad.Distributed load, double[] magnitudes, double fraction, LoadMoments sum) {
    double from = p[load.from()];
    double to = p[load.to()];
    if (!(from < fraction && to > start)) {
      return;
    }
    double low = firstShare(from, to);
    double shares = lastShare(from, to, fraction) - low;
    double along = axis.along(load.direction());
    double across = axis.across(load.direction());
    double first = magnitudes[load.startIntensity()];
    double last = magnitudes[load.endIntensity()];
    double reach = shares * (to - from) * axis.length;
    for (int g = 0; g < 3; g++) {
      double t = low + shares * GAUSS_POINTS[g];
      double force = GAUSS_WEIGHTS[g] * reach * ((1 - t) * first + t * last);
      sum.addForce(force * along, force * across, local(from + t * (to - from)));
    }
  }

  /** The share of a distributed load's extent that lies before the element. */
  private double firstShare(double from, double to) {
    return from >= start ? 0 : (start - from) / (to - from);
  }

  /** The share that lies before a section. */
  private static double lastShare(double from, double to, double fraction) {
    return to <= fraction ? 1 : (fraction - from) / (to - from);
  }

  /** Adds the element's loads before a cut to its forces, and sets its intensities. */
  void addTo(Cut cut) {
    double x = cut.fraction;
    double length = axis.length;
    cut.axialLoad = 0;
    cut.shearRate = 0;
    cut.shearCurvature = 0;
    for (MemberLoad load : loads) {
      if (load instanceof MemberLoad.Distributed spread) {
        addTo(cut, spread);
      } else if (load instanceof MemberLoad.Point point
          && reaches(p[point.at()], p[point.at()], x, cut.past)) {
        double across = p[point.force()] * axis.across(point.direction());
        cut.axial -= p[point.force()] * axis.along(point.direction());
        cut.shear += across;
        cut.moment += across * (x - p[point.at()]) * length;
      } else if (load instanceof MemberLoad.Couple couple
          && reaches(p[couple.at()], p[couple.at()], x, cut.past)) {
        cut.moment -= p[couple.moment()];
      }
    }
  }

  private void addTo(Cut cut, MemberLoad.Distributed load) {
    double x = cut.fraction;
    double from = p[load.from()];
    double to = p[load.to()];
    if (!reaches(from, to, x, cut.past)) {
      return;
    }
    double along = axis.along(load.direction());
    double across = axis.across(load.direction());
    double first = p[load.startIntensity()];
    double last = p[load.endIntensity()];
    double slope = (last - first) / (to - from);
    if (!before(to, x, cut.past)) {
      to = x;
      last = first + slope * (x - from);
      cut.axialLoad += along * last;
      cut.shearRate += across * last;
      cut.shearCurvature += across * slope;
    }
    if (from < start) {
      first += slope * (start - from);
      from = start;
    }
    double extent = (to - from) * axis.length;
    double force = extent * (first + last) / 2;
    cut.axial -= along * force;
    cut.shear += across * force;
    cut.moment +=
        across * (force * (x - to) * axis.length + extent * extent * (2 * first + last) / 6);
  }

  /**
   * Differentiates the work of the element's loads before a section on a displacement whose
   * coefficients are fixed, and adds the result to the gradient and to the axis.
   *
   * @param past whether a load that stands at this very fraction counts
   */
  void pullBack(double fraction, boolean past, LoadMoments field, double[] gradient) {
    for (MemberLoad load : loads) {
      if (load instanceof MemberLoad.Distributed spread) {
        pullBack(spread, fraction, past, field, gradient);
      } else if (load instanceof MemberLoad.Point point
          && reaches(p[point.at()], p[point.at()], fraction, past)) {
        double xi = local(p[point.at()]);
        double along = axis.along(point.direction());
        double across = axis.across(point.direction());
        double force = p[point.force()];
        gradient[point.force()] += along * field.along(xi) + across * field.across(xi);
        gradient[point.at()] +=
            force * scale * (along * field.alongSlope(xi) + across * field.acrossSlope(xi));
        axis.weighDirection(
            point.direction(), force * field.along(xi), force * field.across(xi), gradient);
      } else if (load instanceof MemberLoad.Couple couple
          && reaches(p[couple.at()], p[couple.at()], fraction, past)) {
        double xi = local(p[couple.at()]);
        double moment = p[couple.moment()];
        double perLength = scale / axis.length;
        double rotation = (field.acrossSlope(xi) + field.couples) * perLength;
        gradient[couple.moment()] += rotation;
        gradient[couple.at()] += moment * field.acrossCurvature(xi) * perLength * scale;
        axis.byLength -= moment * rotation / axis.length;
      }
    }
  }

  /** The positions move the load's ends, by Leibniz's rule, and stretch its shape. */
  private void pullBack(
      MemberLoad.Distributed load,
      double fraction,
      boolean past,
      LoadMoments field,
      double[] gradient) {
    double from = p[load.from()];
    double to = p[load.to()];
    if (!reaches(from, to, fraction, past)) {
      return;
    }
    double along = axis.along(load.direction());
    double across = axis.across(load.direction());
    double first = p[load.startIntensity()];
    double last = p[load.endIntensity()];
    double low = firstShare(from, to);
    double shares = lastShare(from, to, fraction) - low;
    double meanOfFirst = 0;
    double meanOfLast = 0;
    double byAlong = 0;
    double byAcross = 0;
    for (int g = 0; g < 3; g++) {
      double t = low + shares * GAUSS_POINTS[g];
      double xi = local(from + t * (to - from));
      double u = shares * GAUSS_WEIGHTS[g] * field.along(xi);
      double v = shares * GAUSS_WEIGHTS[g] * field.across(xi);
      meanOfFirst += (1 - t) * (along * u + across * v);
      meanOfLast += t * (along * u + across * v);
      byAlong += (first + t * (last - first)) * u;
      byAcross += (first + t * (last - first)) * v;
    }
    double extent = (to - from) * axis.length;
    double atFrom = from >= start ? first * travel(along, across, field, from) : 0;
    double atTo = before(to, fraction, past) ? last * travel(along, across, field, to) : 0;
    gradient[load.startIntensity()] += extent * meanOfFirst;
    gradient[load.endIntensity()] += extent * meanOfLast;
    gradient[load.from()] += axis.length * ((first - last) * meanOfFirst - atFrom);
    gradient[load.to()] += axis.length * ((first - last) * meanOfLast + atTo);
    axis.byLength += (to - from) * (first * meanOfFirst + last * meanOfLast);
    // A load in a global direction does not turn with the member.
    axis.weighDirection(load.direction(), extent * byAlong, extent * byAcross, gradient);
  }

  /** Returns the transverse load just past a section, and differentiates a multiple of it. */
  double pullBackIntensity(double fraction, double weight, double[] gradient) {
    double sum = 0;
    for (MemberLoad load : loads) {
      if (load instanceof MemberLoad.Distributed spread
          && p[spread.from()] <= fraction
          && fraction < p[spread.to()]) {
        double extent = p[spread.to()] - p[spread.from()];
        double t = (fraction - p[spread.from()]) / extent;
        double rise = p[spread.endIntensity()] - p[spread.startIntensity()];
        double intensity = p[spread.startIntensity()] + t * rise;
        double across = weight * axis.across(spread.direction());
        gradient[spread.startIntensity()] += across * (1 - t);
        gradient[spread.endIntensity()] += across * t;
        gradient[spread.from()] -= across * (1 - t) * rise / extent;
        gradient[spread.to()] -= across * t * rise / extent;
        axis.weighDirection(spread.direction(), 0, weight * intensity, gradient);
        sum += intensity * axis.across(spread.direction());
      }
    }
    return sum;
  }

  /** How far a field moves the point at a fraction of the member in a direction. */
  private double travel(double along, double across, LoadMoments field, double fraction) {
    return along * field.along(local(fraction)) + across * field.across(local(fraction));
  }
}
