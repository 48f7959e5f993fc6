package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import org.betaframe.mechanics.model.LoadAxis;
import org.betaframe.mechanics.model.MemberLoad;

/**
 * The loads on one member. Every effect of theirs is their work on a virtual displacement that is
 * linear along the member and cubic across it, so one routine differentiates them all.
 */
final class SpanLoads {
  /** Three-point Gauss rule on 0 to 1: exact up to degree 5. */
  static final double[] GAUSS_POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

  static final double[] GAUSS_WEIGHTS = {5 / 18.0, 8 / 18.0, 5 / 18.0};

  private final MemberLoad[] loads;
  private final Axis axis;
  private final Slots slots;
  private final double[] p;
  final boolean hasCouple;

  // The sums of force × fractionᵏ, along and across the member, as of the last integration.
  double along0;
  double along1;
  double across0;
  double across1;
  double across2;
  double across3;

  // The virtual displacement, by power of the fraction.
  private double u0;
  private double u1;
  private double v0;
  private double v1;
  private double v2;
  private double v3;

  SpanLoads(MemberLoad[] loads, Axis axis, Slots slots, double[] parameters) {
    this.loads = loads;
    this.axis = axis;
    this.slots = slots;
    p = parameters;
    hasCouple = Arrays.stream(loads).anyMatch(MemberLoad.Couple.class::isInstance);
  }

  private static boolean before(double position, double fraction, boolean past) {
    return past ? position <= fraction : position < fraction;
  }

  /** Sums the loads, whose sizes are read from {@code magnitudes}. */
  void integrate(double[] magnitudes) {
    along0 = 0;
    along1 = 0;
    across0 = 0;
    across1 = 0;
    across2 = 0;
    across3 = 0;
    for (MemberLoad load : loads) {
      if (load instanceof MemberLoad.Distributed d) {
        double from = p[d.from()];
        double extent = p[d.to()] - from;
        for (int g = 0; g < 3; g++) {
          double t = GAUSS_POINTS[g];
          double intensity =
              (1 - t) * magnitudes[d.startIntensity()] + t * magnitudes[d.endIntensity()];
          addForce(
              d.direction(),
              from + t * extent,
              GAUSS_WEIGHTS[g] * extent * axis.length * intensity);
        }
      } else if (load instanceof MemberLoad.Point point) {
        addForce(point.direction(), p[point.at()], magnitudes[point.force()]);
      } else if (load instanceof MemberLoad.Couple couple) {
        double at = p[couple.at()];
        double force = magnitudes[couple.moment()] / axis.length;
        across1 += force;
        across2 += 2 * force * at;
        across3 += 3 * force * at * at;
      }
    }
  }

  private void addForce(LoadAxis direction, double at, double force) {
    double along = force * axis.along(direction);
    double across = force * axis.across(direction);
    along0 += along;
    along1 += along * at;
    across0 += across;
    across1 += across * at;
    across2 += across * at * at;
    across3 += across * at * at * at;
  }

  /** Adds the loads before a cut to its forces, and sets its intensities. */
  void addTo(Cut cut) {
    double x = cut.fraction;
    double length = axis.length;
    cut.axialLoad = 0;
    cut.transverseLoad = 0;
    cut.transverseSlope = 0;
    for (MemberLoad load : loads) {
      double from = p[load.from()];
      if (!before(from, x, cut.past)) {
        continue;
      }
      if (load instanceof MemberLoad.Distributed d) {
        double along = axis.along(d.direction());
        double across = axis.across(d.direction());
        double to = p[d.to()];
        double first = p[d.startIntensity()];
        double last = p[d.endIntensity()];
        if (!before(to, x, cut.past)) {
          double slope = (last - first) / (to - from);
          to = x;
          last = first + slope * (x - from);
          cut.axialLoad += along * last;
          cut.transverseLoad += across * last;
          cut.transverseSlope += across * slope;
        }
        double extent = (to - from) * length;
        double force = extent * (first + last) / 2;
        cut.axial -= along * force;
        cut.shear += across * force;
        cut.moment +=
            across * (force * (x - to) * length + extent * extent * (2 * first + last) / 6);
      } else if (load instanceof MemberLoad.Point point) {
        double across = p[point.force()] * axis.across(point.direction());
        cut.axial -= p[point.force()] * axis.along(point.direction());
        cut.shear += across;
        cut.moment += across * (x - from) * length;
      } else if (load instanceof MemberLoad.Couple couple) {
        cut.moment -= p[couple.moment()];
      }
    }
  }

  /**
   * Sets the virtual displacement: u along the member and v across it, by power of the fraction.
   */
  void displace(double u0, double u1, double v0, double v1, double v2, double v3) {
    this.u0 = u0;
    this.u1 = u1;
    this.v0 = v0;
    this.v1 = v1;
    this.v2 = v2;
    this.v3 = v3;
  }

  /**
   * Returns the work of the loads before a section on the virtual displacement, and adds its
   * derivatives to the gradient and to the axis.
   */
  double addWorkGradient(double fraction, boolean past, double[] gradient) {
    double work = 0;
    for (MemberLoad load : loads) {
      double at = p[load.from()];
      if (!before(at, fraction, past)) {
        continue;
      }
      if (load instanceof MemberLoad.Distributed distributed) {
        work += addWorkGradient(distributed, fraction, past, gradient);
      } else if (load instanceof MemberLoad.Point point) {
        LoadAxis direction = point.direction();
        double force = p[point.force()];
        double movement = movement(direction, at);
        slots.add(gradient, point.force(), movement);
        slots.add(
            gradient,
            point.at(),
            force * (axis.along(direction) * u1 + axis.across(direction) * slope(at)));
        axis.byAngle += force * movementByAngle(direction, at);
        work += force * movement;
      } else if (load instanceof MemberLoad.Couple couple) {
        double moment = p[couple.moment()];
        double rotation = slope(at) / axis.length;
        slots.add(gradient, couple.moment(), rotation);
        slots.add(gradient, couple.at(), moment * (2 * v2 + 6 * v3 * at) / axis.length);
        axis.byLength -= moment * rotation / axis.length;
        work += moment * rotation;
      }
    }
    return work;
  }

  private double addWorkGradient(
      MemberLoad.Distributed load, double fraction, boolean past, double[] gradient) {
    LoadAxis direction = load.direction();
    double from = p[load.from()];
    double to = p[load.to()];
    double first = p[load.startIntensity()];
    double last = p[load.endIntensity()];
    boolean whole = before(to, fraction, past);
    double share = whole ? 1 : (fraction - from) / (to - from);
    double extent = (to - from) * axis.length;
    double meanOfFirst = 0;
    double meanOfLast = 0;
    for (int g = 0; g < 3; g++) {
      double t = share * GAUSS_POINTS[g];
      double weight = share * GAUSS_WEIGHTS[g];
      double at = from + t * (to - from);
      double movement = weight * movement(direction, at);
      meanOfFirst += (1 - t) * movement;
      meanOfLast += t * movement;
      axis.byAngle +=
          weight * extent * (first + t * (last - first)) * movementByAngle(direction, at);
    }
    slots.add(gradient, load.startIntensity(), extent * meanOfFirst);
    slots.add(gradient, load.endIntensity(), extent * meanOfLast);
    if (slots.varies(load.from())) {
      gradient[load.from()] +=
          axis.length * ((first - last) * meanOfFirst - first * movement(direction, from));
    }
    if (slots.varies(load.to())) {
      gradient[load.to()] +=
          axis.length
              * ((first - last) * meanOfLast + (whole ? last * movement(direction, to) : 0));
    }
    double work = extent * (first * meanOfFirst + last * meanOfLast);
    axis.byLength += work / axis.length;
    return work;
  }

  private double movement(LoadAxis direction, double at) {
    return axis.along(direction) * (u0 + u1 * at) + axis.across(direction) * offset(at);
  }

  /** A load in a global direction does not turn with the member. */
  private double movementByAngle(LoadAxis direction, double at) {
    if (direction == LoadAxis.AXIAL || direction == LoadAxis.TRANSVERSE) {
      return 0;
    }
    return axis.across(direction) * (u0 + u1 * at) - axis.along(direction) * offset(at);
  }

  private double offset(double at) {
    return v0 + at * (v1 + at * (v2 + at * v3));
  }

  private double slope(double at) {
    return v1 + at * (2 * v2 + 3 * v3 * at);
  }
}
