package org.betaframe.mechanics.element;

import static org.betaframe.mechanics.element.BeamElement.BUBBLE;
import static org.betaframe.mechanics.element.BeamElement.END;
import static org.betaframe.mechanics.element.BeamElement.START;
import static org.betaframe.mechanics.element.BeamElement.STRETCH;
import static org.betaframe.mechanics.element.BeamElement.SWAY;

import java.util.function.Consumer;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.SectionLocation;

/**
 * The forces along a member whose elements have responded. Within an element they follow by statics
 * from the forces at its start, its loads, and beyond first-order theory its axial force on its
 * bowed shape. Between the places where elements or loads begin, the moment is thus a cubic, whose
 * extremes are found exactly.
 */
public final class ForceDiagram {
  /** In place of a slot: the section moves so that the shear stays zero. */
  private static final int STATIONARY = -2;

  /** The same for its rate. */
  private static final int LEVEL_SHEAR = -3;

  private final BeamElement[] elements;
  private final MemberAxis axis;
  private final Pieces pieces;
  private final boolean hasCouple;
  private final double[] p;
  private final LoadMoments field = new LoadMoments();

  // The last cut, and where it lies.
  private final Cut cut = new Cut();
  private BeamElement element;
  private double xi;

  // The section last located, the slot that it moves with, and its value in a search.
  private double fraction;
  private boolean past;
  private int follows;
  private double best;

  /**
   * The arguments are kept.
   *
   * @param elements those of one member, from its start
   */
  public ForceDiagram(BeamElement[] elements, double[] nominal, double[] parameters) {
    this.elements = elements;
    element = elements[0];
    axis = element.axis;
    pieces = new Pieces(element.stages.all(), nominal, parameters);
    hasCouple = element.stages.hasCouple();
    p = parameters;
  }

  public double value(SectionLocation location, Force force) {
    if (!locate(location)) {
      return Double.NaN;
    }
    return vanishes(force) ? 0 : cut.get(force);
  }

  /** Whether a force at the located section is zero by construction, which round-off would hide. */
  private boolean vanishes(Force force) {
    if (force == Force.MOMENT) {
      return !hasCouple
          && (fraction == 0 ? axis.member.hingedStart() : fraction == 1 && axis.member.hingedEnd());
    }
    return force == Force.SHEAR && follows == STATIONARY;
  }

  /**
   * Makes a weighted force a term of an element's work, and adds its direct derivatives.
   *
   * @return that element, which must be pulled back next
   */
  public BeamElement weigh(
      SectionLocation location, Force force, double weight, double[] gradient) {
    if (!locate(location)) {
      gradient[follows] = Double.NaN;
      return element;
    }
    double n = force == Force.AXIAL ? weight : 0;
    double v = force == Force.SHEAR ? weight : 0;
    double m = force == Force.MOMENT ? weight : 0;
    if (follows >= 0) {
      gradient[follows] += axis.length * (m * cut.shear + v * cut.shearRate - n * cut.axialLoad);
    } else if (follows == STATIONARY && n != 0 && cut.shearRate != 0) {
      // The section moves by −dV / (dV/dx), and the axial force changes along the way.
      v = n * cut.axialLoad / cut.shearRate;
    } else if (follows == LEVEL_SHEAR && force != Force.SHEAR) {
      weighShearRate(
          axis.length * (n * cut.axialLoad - m * cut.shear) / cut.shearCurvature, gradient);
    }
    return vanishes(force) ? element : weighCut(n, v, m, gradient);
  }

  /** A force at the section that a location finds in the member's other plane. */
  public double valueBeside(ForceDiagram twin, SectionLocation location, Force force) {
    twin.locate(location);
    fraction = twin.fraction;
    past = twin.past;
    follows = Pieces.FIXED;
    cutAt(fraction, past);
    return vanishes(force) ? 0 : cut.get(force);
  }

  /** As {@link #weigh}, for such a force. The elements are passed on to be pulled back. */
  public void weighBeside(
      ForceDiagram twin,
      SectionLocation location,
      Force force,
      double weight,
      double[] gradient,
      Consumer<BeamElement> pullBack) {
    valueBeside(twin, location, force);
    double n = force == Force.AXIAL ? weight : 0;
    double v = force == Force.SHEAR ? weight : 0;
    double m = force == Force.MOMENT ? weight : 0;
    if (!vanishes(force)) {
      pullBack.accept(weighCut(n, v, m, gradient));
    }
    pullBack.accept(
        twin.weighMove(m * cut.shear + v * cut.shearRate - n * cut.axialLoad, gradient));
  }

  /** Makes the place of the located section, in m, a term of W. */
  private BeamElement weighMove(double weight, double[] gradient) {
    if (follows >= 0) {
      gradient[follows] += axis.length * weight;
    } else if (follows == STATIONARY && cut.shearRate != 0) {
      weighCut(0, -weight / cut.shearRate, 0, gradient);
    } else if (follows == LEVEL_SHEAR) {
      weighShearRate(-axis.length * weight / cut.shearCurvature, gradient);
    }
    return element;
  }

  /** Makes the three forces at the last cut, with these weights, terms of W. */
  private BeamElement weighCut(double n, double v, double m, double[] gradient) {
    double arm = m * element.length;
    element.weighStart(n, v + arm * xi, m);
    // All of the moment but that at the start grows with the length.
    axis.byLength += m * (cut.moment - element.startMoment()) / axis.length;
    field.along0 = -n;
    field.across0 = v + arm * xi;
    field.across1 = -arm;
    element.loads.pullBack(fraction, past, field, gradient);
    if (element.bows()) {
      weighBowing(v, arm);
    }
    return element;
  }

  /** Makes a multiple of dV/dx at the last cut a term of W. */
  private void weighShearRate(double weight, double[] gradient) {
    double ofLoads = element.loads.pullBackIntensity(fraction, weight, gradient);
    if (element.bows()) {
      double perLength = weight / element.length;
      element.weighBowing(perLength * (6 * xi - 4), perLength * (6 * xi - 2), -6 * perLength);
      axis.byLength -= weight * (cut.shearRate - ofLoads) / axis.length;
    }
  }

  private void weighBowing(double v, double arm) {

    double byStart = arm * xi * (1 - xi) * (1 - xi) + v * (1 - xi) * (1 - 3 * xi);
    double byEnd = -arm * xi * xi * (1 - xi) + v * xi * (3 * xi - 2);
    double byTilt = 3 * (arm * xi * (1 - xi) + v * (1 - 2 * xi));
    element.weighBowing(byStart, byEnd, byTilt);
  }

  /** Cuts the member at a section; false if that is off the member. */
  private boolean locate(SectionLocation location) {
    if (location instanceof SectionLocation.At at) {
      follows = at.fraction();
      fraction = p[follows];
      past = fraction < 1;
    } else if (location instanceof SectionLocation.Before before) {
      follows = before.fraction();
      fraction = p[follows];
      past = fraction == 0;
    } else if (location instanceof SectionLocation.Extreme extreme) {
      findExtreme(Force.MOMENT, extreme.piece(), extreme.largest() ? 1 : -1);
    } else if (location instanceof SectionLocation.ExtremeShear extreme) {
      findExtreme(Force.SHEAR, extreme.piece(), extreme.largest() ? 1 : -1);
    }
    cutAt(fraction, past);
    return fraction >= 0 && fraction <= 1;
  }

  private void findExtreme(Force force, int piece, double sign) {
    pieces.sort(p);
    int first = pieces.firstRank(piece);
    fraction = pieces.fraction(first);
    past = fraction < 1;
    follows = pieces.slot(first);
    best = Double.NEGATIVE_INFINITY;
    for (int rank = first; rank < pieces.lastRank(piece); rank++) {
      double start = pieces.fraction(rank);
      double end = pieces.fraction(rank + 1);
      for (BeamElement each : elements) {
        boolean opens = start >= each.from;
        boolean closes = end <= each.to;
        search(
            force,
            sign,
            opens ? start : each.from,
            opens ? pieces.slot(rank) : Pieces.FIXED,
            closes ? end : each.to,
            closes ? pieces.slot(rank + 1) : Pieces.FIXED);
      }
    }
  }

  /** Looks between two fractions, where the shear is one parabola. */
  private void search(Force force, double sign, double from, int fromSlot, double to, int toSlot) {
    if (!(from < to)) {
      return;
    }
    cutAt(from, true);
    consider(sign * cut.get(force), from, true, fromSlot);
    if (force == Force.SHEAR) {
      consider(sign * shearAhead(to - from), to, false, toSlot);
      double vertex = -cut.shearRate / cut.shearCurvature;
      if (from + vertex > from && from + vertex < to) {
        consider(sign * shearAhead(vertex), from + vertex, true, LEVEL_SHEAR);
      }
      return;
    }
    consider(sign * momentAhead(to - from), to, false, toSlot);
    double t =
        peak(
            sign * axis.length * cut.shearCurvature / 2,
            sign * axis.length * cut.shearRate,
            sign * cut.shear);
    if (from + t > from && from + t < to) {
      consider(sign * momentAhead(t), from + t, true, STATIONARY);
    }
  }

  private double shearAhead(double t) {
    return cut.shear + t * axis.length * (cut.shearRate + t * cut.shearCurvature / 2);
  }

  private double momentAhead(double t) {
    double x = t * axis.length;
    return cut.moment + x * (cut.shear + x * (cut.shearRate / 2 + t * cut.shearCurvature / 6));
  }

  /** Of the roots of the shear a t² + b t + c, the one where the moment has a maximum. */
  private static double peak(double a, double b, double c) {
    double root = Math.sqrt(b * b - 4 * a * c);
    return b < 0 ? 2 * c / (root - b) : -(b + root) / (2 * a);
  }

  private void consider(double value, double at, boolean pastLoads, int slot) {
    if (value > best) {
      best = value;
      fraction = at;
      past = pastLoads;
      follows = slot;
    }
  }

  private void enter(double at, boolean pastLoads) {
    element = BeamElement.at(elements, at, pastLoads);
    xi = element.loads.local(at);
  }

  /** Finds the forces at a fraction of the member, before or past the loads that act there. */
  private void cutAt(double at, boolean pastLoads) {
    enter(at, pastLoads);
    cut.fraction = at;
    cut.past = pastLoads;
    cut.axial = element.startAxial();
    cut.shear = element.startShear();
    cut.moment = element.startMoment() + cut.shear * xi * element.length;
    element.loads.addTo(cut);
    if (element.bows()) {
      addBowing();
    }
  }

  private void addBowing() {
    double[] q = element.deformations;
    double pull = element.forces[STRETCH];
    double tilt = 3 * element.forces[BUBBLE] * q[SWAY];
    double l = element.length;
    cut.moment += l * (pull * element.bow(xi) + tilt * xi * (1 - xi));
    cut.shear +=
        pull * (q[START] * (1 - xi) * (1 - 3 * xi) + q[END] * xi * (3 * xi - 2))
            + tilt * (1 - 2 * xi);
    cut.shearRate += (pull * (q[START] * (6 * xi - 4) + q[END] * (6 * xi - 2)) - 2 * tilt) / l;
    cut.shearCurvature += 6 * pull * (q[START] + q[END]) / (l * (element.to - element.from));
  }
}
