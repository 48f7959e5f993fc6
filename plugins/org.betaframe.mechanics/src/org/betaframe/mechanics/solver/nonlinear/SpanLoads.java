package org.betaframe.mechanics.solver.nonlinear;

import java.util.Arrays;
import java.util.List;
import org.betaframe.mechanics.model.LoadAxis;
import org.betaframe.mechanics.model.MemberLoad;

/**
 * The loads on a member, which keep their direction as it deforms. All that an element needs of
 * them is their moments, the sums of force × ξᵏ over it: k = 0 to 2 along the member, and then k =
 * 0 to 3 across it. The work on any polynomial field is a weighted sum of these.
 */
final class SpanLoads {
  static final int ALONG = 0;
  static final int ACROSS = 3;
  static final int MOMENTS = 7;

  private static final double[] POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
  private static final double[] WEIGHTS = {5 / 18.0, 8 / 18.0, 5 / 18.0};

  final MemberLoad[] loads;
  private final boolean[] pushes;
  private final Span span;
  private final double[] p;
  private final double[] seven = new double[MOMENTS];

  /** A load is lateral if it is nearer to horizontal than to vertical at the first parameters. */
  SpanLoads(Span span, List<MemberLoad> all, boolean withLateral, double[] parameters) {
    this.span = span;
    p = parameters;
    span.measure();
    loads = all.stream().filter(load -> withLateral || !isLateral(load)).toArray(MemberLoad[]::new);
    pushes = new boolean[loads.length];
    for (int i = 0; i < loads.length; i++) {
      pushes[i] = isLateral(loads[i]);
    }
  }

  /** Adds the loads' work-equivalent nodal forces to one of two vectors, and keeps the moments. */
  void apply(Element element, double[] gravity, double[] lateral) {
    Arrays.fill(element.loads, 0);
    for (int i = 0; i < loads.length; i++) {
      Arrays.fill(seven, 0);
      add(loads[i], element, element.to, element.to == 1, seven);
      Vectors.add(element.loads, 1, seven);
      scatter(element, seven, pushes[i] ? lateral : gravity);
    }
  }

  private boolean isLateral(MemberLoad load) {
    LoadAxis direction = direction(load);
    double x = span.cos * span.along(direction) - span.sin * span.across(direction);
    // The margin makes a load at 45° a gravity load, whatever the round-off.
    return x * x > 0.5 + 1e-6 && !(load instanceof MemberLoad.Couple);
  }

  private static LoadAxis direction(MemberLoad load) {
    if (load instanceof MemberLoad.Distributed distributed) {
      return distributed.direction();
    }
    return load instanceof MemberLoad.Point point ? point.direction() : LoadAxis.TRANSVERSE;
  }

  private void scatter(Element element, double[] m, double[] sum) {
    int[] at = element.freedoms;
    double endAcross = 3 * m[ACROSS + 2] - 2 * m[ACROSS + 3];
    double startAcross = m[ACROSS] - endAcross;
    double startAlong = m[ALONG] - m[ALONG + 1];
    sum[at[0]] += span.cos * startAlong - span.sin * startAcross;
    sum[at[1]] += span.sin * startAlong + span.cos * startAcross;
    sum[at[2]] += element.length * (m[ACROSS + 1] - 2 * m[ACROSS + 2] + m[ACROSS + 3]);
    sum[at[3]] += span.cos * m[ALONG + 1] - span.sin * endAcross;
    sum[at[4]] += span.sin * m[ALONG + 1] + span.cos * endAcross;
    sum[at[5]] += element.length * (m[ACROSS + 3] - m[ACROSS + 2]);
    sum[at[6]] += m[ALONG + 1] - m[ALONG + 2];
  }

  /** Adds the derivatives of a multiple of the loads' work on a motion of the element's nodes. */
  void pullBackWork(Element element, double[] motion, double factor, double[] gradient) {
    if (loads.length == 0) {
      return;
    }
    int[] at = element.freedoms;
    double u1 = factor * (span.cos * motion[at[0]] + span.sin * motion[at[1]]);
    double v1 = factor * (span.cos * motion[at[1]] - span.sin * motion[at[0]]);
    double du = factor * (span.cos * motion[at[3]] + span.sin * motion[at[4]]) - u1;
    double dv = factor * (span.cos * motion[at[4]] - span.sin * motion[at[3]]) - v1;
    double first = factor * motion[at[2]] * element.length;
    double second = factor * motion[at[5]] * element.length;
    double bubble = factor * motion[at[6]];
    seven[ALONG] = u1;
    seven[ALONG + 1] = du + bubble;
    seven[ALONG + 2] = -bubble;
    seven[ACROSS] = v1;
    seven[ACROSS + 1] = first;
    seven[ACROSS + 2] = 3 * dv - 2 * first - second;
    seven[ACROSS + 3] = first + second - 2 * dv;
    pullBack(element, element.to, element.to == 1, seven, gradient);
    double[] m = element.loads;
    span.byLength +=
        (first * (m[ACROSS + 1] - 2 * m[ACROSS + 2] + m[ACROSS + 3])
                + second * (m[ACROSS + 3] - m[ACROSS + 2]))
            / span.length;
    span.byAngle +=
        v1 * m[ALONG]
            + dv * m[ALONG + 1]
            - u1 * m[ACROSS]
            - du * (3 * m[ACROSS + 2] - 2 * m[ACROSS + 3]);
  }

  /**
   * Writes the moments of the loads on an element up to a fraction of the member.
   *
   * @param past whether a load that stands at this very fraction counts
   */
  void sum(Element element, double until, boolean past, double[] moments) {
    Arrays.fill(moments, 0);
    for (MemberLoad load : loads) {
      add(load, element, until, past, moments);
    }
  }

  private static boolean counts(double position, Element element, double until, boolean past) {
    return position >= element.from && (past ? position <= until : position < until);
  }

  private void add(MemberLoad load, Element element, double until, boolean past, double[] moments) {
    if (load instanceof MemberLoad.Distributed spread) {
      double low = Math.max(p[spread.from()], element.from);
      double extent = Math.min(p[spread.to()], until) - low;
      for (int g = 0; g < 3 && extent > 0; g++) {
        double at = low + extent * POINTS[g];
        double force = WEIGHTS[g] * extent * span.length * intensity(spread, at);
        addForce(spread.direction(), force, local(element, at), moments);
      }
    } else if (counts(p[load.from()], element, until, past)) {
      double xi = local(element, p[load.from()]);
      if (load instanceof MemberLoad.Point point) {
        addForce(point.direction(), p[point.force()], xi, moments);
      } else if (load instanceof MemberLoad.Couple couple) {
        double pair = p[couple.moment()] / element.length;
        moments[ACROSS + 1] += pair;
        moments[ACROSS + 2] += pair * 2 * xi;
        moments[ACROSS + 3] += pair * 3 * xi * xi;
      }
    }
  }

  private void addForce(LoadAxis direction, double force, double xi, double[] moments) {
    double along = force * span.along(direction);
    double across = force * span.across(direction);
    moments[ALONG] += along;
    moments[ALONG + 1] += along * xi;
    moments[ALONG + 2] += along * xi * xi;
    moments[ACROSS] += across;
    moments[ACROSS + 1] += across * xi;
    moments[ACROSS + 2] += across * xi * xi;
    moments[ACROSS + 3] += across * xi * xi * xi;
  }

  static double local(Element element, double fraction) {
    return (fraction - element.from) / (element.to - element.from);
  }

  private double share(MemberLoad.Distributed load, double at) {
    return (at - p[load.from()]) / (p[load.to()] - p[load.from()]);
  }

  private double intensity(MemberLoad.Distributed load, double at) {
    double first = p[load.startIntensity()];
    return first + share(load, at) * (p[load.endIntensity()] - first);
  }

  /** The distributed load at a fraction, in N/m along or across the member. */
  double intensity(double at, boolean past, boolean across) {
    double sum = 0;
    for (MemberLoad load : loads) {
      if (load instanceof MemberLoad.Distributed spread
          && (past
              ? at >= p[spread.from()] && at < p[spread.to()]
              : at > p[spread.from()] && at <= p[spread.to()])) {
        LoadAxis direction = spread.direction();
        sum += intensity(spread, at) * (across ? span.across(direction) : span.along(direction));
      }
    }
    return sum;
  }

  /** Adds the derivatives of a weighted {@link #sum}. The weights are a polynomial field. */
  void pullBack(Element element, double until, boolean past, double[] field, double[] gradient) {
    double extent = element.to - element.from;
    for (MemberLoad load : loads) {
      if (load instanceof MemberLoad.Distributed spread) {
        pullBackSpread(spread, element, until, past, field, gradient);
      } else if (counts(p[load.from()], element, until, past)) {
        double xi = local(element, p[load.from()]);
        double turn = field[ACROSS + 1] + xi * (2 * field[ACROSS + 2] + 3 * xi * field[ACROSS + 3]);
        if (load instanceof MemberLoad.Point point) {
          LoadAxis direction = point.direction();
          double force = p[point.force()];
          double pull = field[ALONG + 1] + 2 * xi * field[ALONG + 2];
          gradient[point.force()] += travel(direction, field, xi);
          gradient[point.at()] +=
              force * (span.along(direction) * pull + span.across(direction) * turn) / extent;
          span.byAngle += force * swing(direction, field, xi);
        } else if (load instanceof MemberLoad.Couple couple) {
          double pair = p[couple.moment()] / element.length;
          gradient[couple.moment()] += turn / element.length;
          gradient[couple.at()] +=
              pair * (2 * field[ACROSS + 2] + 6 * xi * field[ACROSS + 3]) / extent;
          span.byLength -= pair * turn / span.length;
        }
      }
    }
  }

  /** The positions move the load's ends, by Leibniz's rule, and stretch its shape. */
  private void pullBackSpread(
      MemberLoad.Distributed load,
      Element element,
      double until,
      boolean past,
      double[] field,
      double[] gradient) {
    double from = p[load.from()];
    double to = p[load.to()];
    double first = p[load.startIntensity()];
    double last = p[load.endIntensity()];
    double low = Math.max(from, element.from);
    double extent = Math.min(to, until) - low;
    for (int g = 0; g < 3 && extent > 0; g++) {
      double at = low + extent * POINTS[g];
      double t = share(load, at);
      double reach = WEIGHTS[g] * extent * span.length;
      double work = reach * travel(load.direction(), field, local(element, at));
      gradient[load.startIntensity()] += (1 - t) * work;
      gradient[load.endIntensity()] += t * work;
      gradient[load.from()] -= (1 - t) * work * (last - first) / (to - from);
      gradient[load.to()] -= t * work * (last - first) / (to - from);
      span.byLength += work * intensity(load, at) / span.length;
      span.byAngle +=
          reach * intensity(load, at) * swing(load.direction(), field, local(element, at));
    }
    if (counts(from, element, until, past)) {
      gradient[load.from()] -=
          span.length * first * travel(load.direction(), field, local(element, from));
    }
    if (counts(to, element, until, past)) {
      gradient[load.to()] +=
          span.length * last * travel(load.direction(), field, local(element, to));
    }
  }

  /** How far a field moves a point in a direction. */
  private double travel(LoadAxis direction, double[] field, double xi) {
    return span.along(direction) * along(field, xi) + span.across(direction) * across(field, xi);
  }

  /** The derivative of {@link #travel} by the member's angle. */
  private double swing(LoadAxis direction, double[] field, double xi) {
    return direction == LoadAxis.AXIAL || direction == LoadAxis.TRANSVERSE
        ? 0
        : span.across(direction) * along(field, xi) - span.along(direction) * across(field, xi);
  }

  private static double along(double[] field, double xi) {
    return field[ALONG] + xi * (field[ALONG + 1] + xi * field[ALONG + 2]);
  }

  private static double across(double[] field, double xi) {
    return field[ACROSS]
        + xi * (field[ACROSS + 1] + xi * (field[ACROSS + 2] + xi * field[ACROSS + 3]));
  }
}
