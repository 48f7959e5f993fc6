package org.betaframe.mechanics.element;

import static org.betaframe.mechanics.element.BeamElement.BUBBLE;
import static org.betaframe.mechanics.element.BeamElement.END;
import static org.betaframe.mechanics.element.BeamElement.START;
import static org.betaframe.mechanics.element.BeamElement.STRETCH;
import static org.betaframe.mechanics.element.BeamElement.SWAY;

/**
 * The deflection of one element from its own chord, towards its right-hand side. An elastic one's
 * is its moment integrated twice, since a cubic is not the shape of a span under its loads. A
 * layered one is short, and keeps its cubic.
 */
final class Sag {
  /** In m, and its derivative by ξ. */
  double value;

  double slope;

  // The section last visited.
  BeamElement element;
  double xi;
  private double fraction;
  private boolean past;

  // The loads on the whole element and those before the section.
  private final LoadMoments whole = new LoadMoments();
  private final LoadMoments before = new LoadMoments();
  private final LoadMoments field = new LoadMoments();

  // The parts of the value that bending, the free curvature and shear give.
  private double bending;
  private double curling;
  private double shearing;

  Sag(BeamElement first) {
    element = first;
  }

  /** Takes up an element in its present state. */
  void enter(BeamElement entered) {
    element = entered;
    element.loads.integrateUpTo(element.to, element.to == 1, whole);
  }

  /** Finds the deflection at a fraction of the member, before or past the loads that act there. */
  void visit(double at, boolean pastLoads) {
    fraction = at;
    past = pastLoads;
    xi = element.loads.local(at);
    double l = element.length;
    double[] q = element.deformations;
    if (!element.isElastic()) {
      value = -l * element.bow(xi);
      slope = -l * (q[START] * (1 - xi) * (1 - 3 * xi) + q[END] * xi * (3 * xi - 2));
      return;
    }
    element.loads.integrateUpTo(at, pastLoads, before);
    // But for its loads, the moment is c₀ + c₁ ξ + c₂ ξ² + c₃ ξ³.
    double pull = element.bows() ? l * element.forces[STRETCH] : 0;
    double tilt = 3 * l * element.forces[BUBBLE] * q[SWAY];
    double c0 = element.startMoment();
    double c1 = l * element.startShear() + pull * q[START] + tilt;
    double c2 = -pull * (2 * q[START] + q[END]) - tilt;
    double c3 = pull * (q[START] + q[END]);
    double atEnd = c0 / 2 + c1 / 6 + c2 / 12 + c3 / 20 + l * cubes(whole, 1);
    double here = xi * xi * (c0 / 2 + xi * (c1 / 6 + xi * (c2 / 12 + xi * c3 / 20)));
    double rate = xi * (c0 + xi * (c1 / 2 + xi * (c2 / 3 + xi * c3 / 4)));
    double flexibility = l * l / element.axis.bendingStiffness();
    bending = flexibility * (xi * atEnd - here - l * cubes(before, xi));
    curling = element.freeCurvature * l * l * xi * (1 - xi) / 2;
    value = bending + curling;
    slope =
        flexibility * (atEnd - rate - l * squares(before, xi))
            + element.freeCurvature * l * l * (0.5 - xi);
    if (element.axis.member.shears()) {
      // An even shear only turns the chord, so the loads within are all that counts.
      double give = l / element.axis.shearStiffness();
      shearing = give * (levers(before, xi) - xi * levers(whole, 1));
      value += shearing;
      slope += give * (before.across0 - levers(whole, 1));
    }
  }

  /** Σ force · (x − ξ), without the couples. */
  private static double levers(LoadMoments m, double x) {
    return x * m.across0 - m.across1 + m.couples;
  }

  /** Σ force · (x − ξ)³ / 6. */
  private static double cubes(LoadMoments m, double x) {
    return (x * (x * (x * m.across0 - 3 * m.across1) + 3 * m.across2) - m.across3) / 6;
  }

  /** Σ force · (x − ξ)² / 2. */
  private static double squares(LoadMoments m, double x) {
    return (x * (x * m.across0 - 2 * m.across1) + m.across2) / 2;
  }

  /** The deflection, in units of l² / EI, that the moment ξⁿ gives. */
  private double ofPower(int n) {
    return (xi - Math.pow(xi, n + 2)) / ((n + 1) * (n + 2));
  }

  /** How far the visited point has slid along the chord from its share of the stretch. */
  double slide() {
    if (element.bows()) {
      return element.deformations[BUBBLE] * xi * (1 - xi);
    }
    return element.length
        / element.axis.axialStiffness()
        * (xi * (whole.along0 - whole.along1) - (xi * before.along0 - before.along1));
  }

  /** Makes a multiple of the value a term of the element's work, with its direct derivatives. */
  void weigh(double weight, double[] gradient) {
    MemberAxis axis = element.axis;
    double l = element.length;
    if (!element.isElastic()) {
      element.byDeformation[START] -= weight * l * xi * (1 - xi) * (1 - xi);
      element.byDeformation[END] += weight * l * xi * xi * (1 - xi);
      axis.byLength += weight * value / axis.length;
      return;
    }
    double k = weight * l * l / axis.bendingStiffness();
    double first = k * l * ofPower(1);
    element.weighStart(0, first, k * ofPower(0));
    if (element.bows()) {
      double second = k * l * ofPower(2);
      double third = k * l * ofPower(3);
      element.weighBowing(first - 2 * second + third, third - second, 3 * (first - second));
    }
    gradient[axis.member.bendingStiffness()] -= weight * bending / axis.bendingStiffness();
    // The part of the moment at the start grows with l², and all the rest with l³.
    axis.byLength += (3 * weight * bending - k * ofPower(0) * element.startMoment()) / axis.length;
    element.byFreeCurvature += weight * l * l * ofPower(0);
    axis.byLength += 2 * weight * curling / axis.length;
    double give = 0;
    if (axis.member.shears()) {
      give = weight * l / axis.shearStiffness();
      gradient[axis.member.shearStiffness()] -= weight * shearing / axis.shearStiffness();
      axis.byLength += weight * shearing / axis.length;
    }
    setField(k * l * xi, -give * xi, 1);
    element.loads.pullBack(element.to, element.to == 1, field, gradient);
    setField(-k * l, give, xi);
    element.loads.pullBack(fraction, past, field, gradient);
  }

  /** The displacement on which the loads' work is a sum of {@link #cubes} and {@link #levers}. */
  private void setField(double cubic, double linear, double x) {
    field.across0 = cubic * x * x * x / 6 + linear * x;
    field.across1 = -cubic * x * x / 2 - linear;
    field.across2 = cubic * x / 2;
    field.across3 = -cubic / 6;
    field.couples = linear;
  }
}
