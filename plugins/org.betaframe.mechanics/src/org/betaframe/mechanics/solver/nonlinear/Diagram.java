package org.betaframe.mechanics.solver.nonlinear;

import static org.betaframe.mechanics.solver.nonlinear.Element.BUBBLE;
import static org.betaframe.mechanics.solver.nonlinear.Element.END;
import static org.betaframe.mechanics.solver.nonlinear.Element.START;
import static org.betaframe.mechanics.solver.nonlinear.Element.STRETCH;
import static org.betaframe.mechanics.solver.nonlinear.Element.SWAY;
import static org.betaframe.mechanics.solver.nonlinear.SpanLoads.ACROSS;
import static org.betaframe.mechanics.solver.nonlinear.SpanLoads.ALONG;

import java.util.Arrays;
import java.util.List;
import org.betaframe.mechanics.element.Pieces;
import org.betaframe.mechanics.element.SiteLocator;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.MemberLoad;
import org.betaframe.mechanics.model.SectionLocation;

/**
 * The forces along a deformed member. Within an element they are those of its end moments, of its
 * loads between clamped ends, and of its axial force on its bowed shape.
 */
final class Diagram extends SiteLocator {
  private final List<? extends Element> elements;
  private final SpanLoads loads;
  private final Span span;
  private final boolean hasCouple;
  private final double[] before = new double[SpanLoads.MOMENTS];

  // The last cut.
  private Element element;
  private double xi;
  private double axial;
  private double shear;
  private double moment;

  Diagram(
      List<? extends Element> elements, SpanLoads loads, double[] nominal, double[] parameters) {
    super(loads.loads, nominal, parameters);
    this.elements = elements;
    this.loads = loads;
    element = elements.get(0);
    span = element.span;
    hasCouple = Arrays.stream(loads.loads).anyMatch(MemberLoad.Couple.class::isInstance);
  }

  double value(SectionLocation site, Force force) {
    if (!locate(site)) {
      return Double.NaN;
    }
    return vanishes(force)
        ? 0
        : switch (force) {
          case AXIAL -> axial;
          case SHEAR -> shear;
          case MOMENT -> moment;
        };
  }

  /** Whether a force at the located site is zero by construction, where round-off would hide it. */
  private boolean vanishes(Force force) {
    if (force == Force.MOMENT) {
      return !hasCouple
          && (fraction == 0 ? span.member.hingedStart() : fraction == 1 && span.member.hingedEnd());
    }
    return force == Force.SHEAR && follows == STATIONARY;
  }

  /** Makes a weighted force a term of its element's work, and adds its direct derivatives. */
  void pullBack(SectionLocation site, Force force, double weight, double[] gradient) {
    if (!locate(site)) {
      gradient[follows] = Double.NaN;
      return;
    }
    double n = force == Force.AXIAL ? weight : 0;
    double v = force == Force.SHEAR ? weight : 0;
    double m = force == Force.MOMENT ? weight : 0;
    double[] q = element.deformations;
    double[] s = element.forces;
    double l = element.length;
    double axialRate = -loads.intensity(fraction, past, false);
    double bend = q[START] * (6 * xi - 4) + q[END] * (6 * xi - 2);
    double shearRate =
        loads.intensity(fraction, past, true) + (s[STRETCH] * bend - 6 * s[BUBBLE] * q[SWAY]) / l;
    if (follows >= 0) {
      gradient[follows] += span.length * (m * shear + v * shearRate + n * axialRate);
    } else if (follows == STATIONARY && shearRate != 0) {
      // The site moves by −dV / (dV/dx), and the axial force changes along the way.
      v = -n * axialRate / shearRate;
    }
    if (vanishes(force)) {
      return;
    }
    double arm = m * l;
    double byStart = arm * xi * (1 - xi) * (1 - xi) + v * (1 - xi) * (1 - 3 * xi);
    double byEnd = -arm * xi * xi * (1 - xi) + v * xi * (3 * xi - 2);
    double byTilt = 3 * (arm * xi * (1 - xi) + v * (1 - 2 * xi));
    element.byForce[STRETCH] += n + byStart * q[START] + byEnd * q[END];
    element.byForce[START] += v / l - m * (1 - xi);
    element.byForce[END] += v / l + m * xi;
    element.byForce[BUBBLE] += byTilt * q[SWAY];
    element.byDeformation[SWAY] += byTilt * s[BUBBLE];
    element.byDeformation[START] += byStart * s[STRETCH];
    element.byDeformation[END] += byEnd * s[STRETCH];
    span.byLength +=
        (m * (moment + (1 - xi) * s[START] - xi * s[END]) - v * (s[START] + s[END]) / l)
            / span.length;
    double[] whole = {
      n, -n, 0, -arm * xi - v, arm, arm * (3 * xi - 2) + 3 * v, arm * (1 - 2 * xi) - 2 * v
    };
    loads.pullBack(element, element.to, element.to == 1, whole, gradient);
    loads.pullBack(
        element, fraction, past, new double[] {-n, 0, 0, arm * xi + v, -arm, 0, 0}, gradient);
  }

  @Override
  protected void searchAfter(int rank, double sign) {
    double start = pieces.fraction(rank);
    double end = pieces.fraction(rank + 1);
    for (Element each : elements) {
      double from = Math.max(start, each.from);
      double to = Math.min(end, each.to);
      if (from < to) {
        int fromSlot = from == start ? pieces.slot(rank) : Pieces.FIXED;
        search(sign, from, fromSlot, to, to == end ? pieces.slot(rank + 1) : Pieces.FIXED);
      }
    }
  }

  /** Looks between two fractions, where the shear is a parabola. */
  private void search(double sign, double from, int fromSlot, double to, int toSlot) {
    probe(sign, from, true, fromSlot);
    double c = sign * shear;
    probe(sign, to, false, toSlot);
    double last = sign * shear;
    cutAt((from + to) / 2, true);
    double a = 2 * (c + last) - 4 * sign * shear;
    double at = from + (to - from) * peak(a, last - c - a, c);
    if (at > from && at < to) {
      probe(sign, at, true, STATIONARY);
    }
  }

  private void probe(double sign, double at, boolean pastLoads, int slot) {
    cutAt(at, pastLoads);
    consider(sign * moment, at, pastLoads, slot);
  }

  private void enter(double at, boolean pastLoads) {
    int index = 0;
    while (index < elements.size() - 1
        && (pastLoads ? at >= elements.get(index).to : at > elements.get(index).to)) {
      index++;
    }
    element = elements.get(index);
    xi = SpanLoads.local(element, at);
  }

  @Override
  protected void cutAt(double at, boolean pastLoads) {
    enter(at, pastLoads);
    loads.sum(element, at, pastLoads, before);
    double[] all = element.loads;
    double[] q = element.deformations;
    double[] s = element.forces;
    double tilt = 3 * s[BUBBLE] * q[SWAY];
    double loadShear = before[ACROSS] - all[ACROSS] + 3 * all[ACROSS + 2] - 2 * all[ACROSS + 3];
    double loadMoment =
        xi * loadShear
            + all[ACROSS + 1]
            - 2 * all[ACROSS + 2]
            + all[ACROSS + 3]
            - before[ACROSS + 1];
    double slope = q[START] * (1 - xi) * (1 - 3 * xi) + q[END] * xi * (3 * xi - 2);
    axial = s[STRETCH] + all[ALONG] - all[ALONG + 1] - before[ALONG];
    shear =
        (s[START] + s[END]) / element.length + loadShear + s[STRETCH] * slope + tilt * (1 - 2 * xi);
    moment =
        xi * s[END]
            - (1 - xi) * s[START]
            + element.length * (loadMoment + s[STRETCH] * element.bow(xi) + tilt * xi * (1 - xi));
  }

  /** Writes the global displacement of the point at a fraction of the member. */
  void deflection(double at, double[] displacements, double[] xy) {
    enter(at, true);
    int[] freedoms = element.freedoms;
    double along = element.deformations[BUBBLE] * xi * (1 - xi);
    double across = element.bow(xi) * element.length;
    for (int i = 0; i < 2; i++) {
      xy[i] = (1 - xi) * displacements[freedoms[i]] + xi * displacements[freedoms[i + 3]];
    }
    xy[0] += element.cos * along - element.sin * across;
    xy[1] += element.sin * along + element.cos * across;
  }
}
