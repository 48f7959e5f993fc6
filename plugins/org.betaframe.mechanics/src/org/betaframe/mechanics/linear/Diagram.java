package org.betaframe.mechanics.linear;

import java.util.Arrays;
import org.betaframe.mechanics.frame.Force;
import org.betaframe.mechanics.frame.MemberLoad;
import org.betaframe.mechanics.frame.Pieces;
import org.betaframe.mechanics.frame.Site;

/** The forces and the deflection along a deformed {@link Span}, by statics from its start. */
final class Diagram {
  /** In place of a slot: the site moves so that the shear stays zero. */
  private static final int STATIONARY = -2;

  private final Span span;
  private final Pieces pieces;
  private final Slots slots;
  private final double[] p;
  private final Cut cut = new Cut();

  // The site last located, and the slot that it moves with.
  private double fraction;
  private boolean past;
  private int follows;
  private double best;

  Diagram(Span span, MemberLoad[] loads, Slots slots, double[] parameters) {
    this.span = span;
    this.slots = slots;
    p = parameters;
    pieces = new Pieces(loads, slots.nominal, parameters);
  }

  double value(Site site, Force force) {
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
  void pullBack(Site site, Force force, double weight, double[] gradient, double[] byEnds) {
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

  /** Leaves the site's forces in {@code cut}; false if it is off the member. */
  private boolean locate(Site site) {
    if (site instanceof Site.At at) {
      follows = at.fraction();
      fraction = p[follows];
      past = fraction < 1;
    } else if (site instanceof Site.Extreme extreme) {
      findExtreme(extreme.piece(), extreme.largest() ? 1 : -1);
    }
    cutAt(fraction, past);
    return fraction >= 0 && fraction <= 1;
  }

  private void findExtreme(int piece, double sign) {
    pieces.sort(p);
    int first = pieces.firstRank(piece);
    fraction = pieces.fraction(first);
    past = fraction < 1;
    follows = pieces.slot(first);
    best = Double.NEGATIVE_INFINITY;
    double length = span.axis.length;
    for (int rank = first; rank < pieces.lastRank(piece); rank++) {
      double from = pieces.fraction(rank);
      double to = pieces.fraction(rank + 1);
      if (from == to) {
        continue;
      }
      cutAt(from, true);
      consider(sign * cut.moment, from, true, pieces.slot(rank));
      consider(sign * momentAhead(to - from), to, false, pieces.slot(rank + 1));
      // Of the roots of the shear a t² + b t + c, the one where the moment turns the right way.
      double a = sign * length * cut.transverseSlope / 2;
      double b = sign * length * cut.transverseLoad;
      double c = sign * cut.shear;
      double root = Math.sqrt(b * b - 4 * a * c);
      double t = b < 0 ? 2 * c / (root - b) : -(b + root) / (2 * a);
      if (from + t > from && from + t < to) {
        consider(sign * momentAhead(t), from + t, true, STATIONARY);
      }
    }
  }

  private double momentAhead(double t) {
    double x = t * span.axis.length;
    return cut.moment
        + x * (cut.shear + x * (cut.transverseLoad / 2 + t * cut.transverseSlope / 6));
  }

  private void consider(double value, double at, boolean pastLoads, int slot) {
    if (value > best) {
      best = value;
      fraction = at;
      past = pastLoads;
      follows = slot;
    }
  }

  private void cutAt(double at, boolean pastLoads) {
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
