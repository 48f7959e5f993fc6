package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import org.betaframe.mechanics.element.SiteLocator;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.MemberLoad;
import org.betaframe.mechanics.model.SectionLocation;

/** The forces and the deflection along a deformed {@link Span}, by statics from its start. */
final class Diagram extends SiteLocator {
  private final Span span;
  private final Slots slots;
  private final Cut cut = new Cut();

  Diagram(Span span, MemberLoad[] loads, Slots slots, double[] parameters) {
    super(loads, slots.nominal, parameters);
    this.span = span;
    this.slots = slots;
  }

  double value(SectionLocation site, Force force) {
    if (!locate(site)) {
      return Double.NaN;
    }
    return vanishes(force) ? 0 : cut.get(force);
  }

  /** Whether a force at the located site is zero by construction, where round-off would hide it. */
  private boolean vanishes(Force force) {
    if (force == Force.MOMENT) {
      return fraction == 1 && span.member.hingedEnd() && !span.loads.hasCouple;
    }
    return force == Force.SHEAR && follows == STATIONARY;
  }

  /**
   * Adds the weighted derivatives of a force at fixed displacements to the gradient, and writes
   * those with respect to the member's six end displacements.
   */
  void pullBack(
      SectionLocation site, Force force, double weight, double[] gradient, double[] byEnds) {
    Arrays.fill(byEnds, 0);
    if (!locate(site)) {
      slots.add(gradient, follows, Double.NaN);
      return;
    }
    double length = span.axis.length;
    double axial = force == Force.AXIAL ? weight : 0;
    double shear = force == Force.SHEAR ? weight : 0;
    double moment = force == Force.MOMENT ? weight : 0;
    if (follows >= 0) {
      slots.add(
          gradient,
          follows,
          length * (moment * cut.shear + shear * cut.transverseLoad - axial * cut.axialLoad));
    } else if (follows == STATIONARY && cut.transverseLoad != 0) {
      // The site moves by −dV / (dV/dx), and the axial force changes along the way.
      shear = axial * cut.axialLoad / cut.transverseLoad;
    }
    if (vanishes(force)) {
      return;
    }
    double arm = moment * length;
    span.loads.displace(-axial, 0, shear + arm * fraction, -arm, 0, 0);
    double work = span.loads.addWorkGradient(fraction, past, gradient);
    if (force == Force.MOMENT) {
      span.axis.byLength += work / length + moment * span.startAcross * fraction;
    }
    byEnds[0] = -axial;
    byEnds[1] = shear + arm * fraction;
    byEnds[2] = -moment;
    span.pullBack(byEnds, gradient);
  }

  @Override
  protected void searchAfter(int rank, double sign) {
    double from = pieces.fraction(rank);
    double to = pieces.fraction(rank + 1);
    if (from == to) {
      return;
    }
    cutAt(from, true);
    consider(sign * cut.moment, from, true, pieces.slot(rank));
    consider(sign * momentAhead(to - from), to, false, pieces.slot(rank + 1));
    double length = span.axis.length;
    double t =
        peak(
            sign * length * cut.transverseSlope / 2,
            sign * length * cut.transverseLoad,
            sign * cut.shear);
    if (from + t > from && from + t < to) {
      consider(sign * momentAhead(t), from + t, true, STATIONARY);
    }
  }

  private double momentAhead(double t) {
    double x = t * span.axis.length;
    return cut.moment
        + x * (cut.shear + x * (cut.transverseLoad / 2 + t * cut.transverseSlope / 6));
  }

  @Override
  protected void cutAt(double at, boolean pastLoads) {
    cut.fraction = at;
    cut.past = pastLoads;
    cut.axial = 0 - span.startAlong;
    cut.shear = span.startAcross;
    cut.moment = span.startAcross * at * span.axis.length - span.startMoment;
    span.loads.addTo(cut);
  }

  /** Adds the global displacement of a point relative to the chord, by virtual work. */
  void addDeflection(double at, double[] xy) {
    pieces.sort(p);
    double along = 0;
    double across = 0;
    for (int rank = 0; rank < pieces.endRank(); rank++) {
      double first = pieces.fraction(rank);
      double last = pieces.fraction(rank + 1);
      double split = Math.max(first, Math.min(last, at));
      for (int side = 0; side < 2; side++) {
        double from = side == 0 ? first : split;
        double extent = (side == 0 ? split : last) - from;
        for (int g = 0; g < 3 && extent > 0; g++) {
          double s = from + extent * SpanLoads.GAUSS_POINTS[g];
          double weight = extent * SpanLoads.GAUSS_WEIGHTS[g];
          cutAt(s, true);
          along += weight * cut.axial * (side == 0 ? 1 - at : -at);
          across -= weight * cut.moment * (side == 0 ? s * (1 - at) : at * (1 - s));
        }
      }
    }
    Axis axis = span.axis;
    along *= axis.length / p[span.member.axialStiffness()];
    across *= axis.length * axis.length / p[span.member.bendingStiffness()];
    xy[0] += axis.x(along, across);
    xy[1] += axis.y(along, across);
  }
}
