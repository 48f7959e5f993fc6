package org.betaframe.mechanics.element;

import java.util.function.IntToDoubleFunction;

/**
 * The shape of a member whose elements have responded. Its deflection is measured from its chord,
 * towards the right-hand side seen from its start: that of a point on an element's chord, and the
 * element's {@link Sag}.
 */
public final class DeflectedShape {
  /** Takes note of a derivative with respect to a displacement. */
  public interface Weights {
    void add(int freedom, double weight);
  }

  /** Into how many steps the search for an extreme divides a stretch that no load or node cuts. */
  private static final int STEPS_OF_A_MEMBER = 8;

  private static final int STEPS_OF_AN_ELEMENT = 2;

  private final BeamElement[] elements;
  private final MemberAxis axis;
  private final Pieces pieces;
  private final IntToDoubleFunction displacements;
  private final double[] p;
  private final Sag sag;

  // The section last visited: its deflection, and the derivative of that by the fraction.
  private double fraction;
  private double value;
  private double slope;

  /** The slot that the located section moves with. */
  private int follows;

  // The best section of a search.
  private double best;
  private double bestFraction;
  private boolean bestPast;

  // The member's chord, and how far the visited point of an element's chord has moved against it.
  private double chord;
  private double cos;
  private double sin;
  private final double[] shift = new double[2];

  /**
   * The arguments are kept.
   *
   * @param elements those of one member, from its start
   * @param displacements by freedom of the frame
   */
  public DeflectedShape(
      BeamElement[] elements,
      IntToDoubleFunction displacements,
      double[] nominal,
      double[] parameters) {
    this.elements = elements;
    this.displacements = displacements;
    axis = elements[0].axis;
    pieces = new Pieces(elements[0].stages.all(), nominal, parameters);
    p = parameters;
    sag = new Sag(elements[0]);
  }

  /** Locates the section at the fraction in a slot, and returns its deflection. */
  public double at(int slot) {
    follows = slot;
    enter(p[slot], p[slot] < 1);
    return fraction >= 0 && fraction <= 1 ? value : Double.NaN;
  }

  /** Locates the section with the largest or smallest deflection, and returns that. */
  public double extreme(boolean largest) {
    pieces.sort(p);
    best = 0;
    bestFraction = 0;
    bestPast = true;
    follows = Pieces.FIXED;
    for (BeamElement element : elements) {
      sag.enter(element);
      for (int rank = 0; rank < pieces.endRank(); rank++) {
        double from = Math.max(element.from, pieces.fraction(rank));
        double to = Math.min(element.to, pieces.fraction(rank + 1));
        if (from < to) {
          search(
              largest ? 1 : -1,
              from,
              from == pieces.fraction(rank) ? pieces.slot(rank) : Pieces.FIXED,
              to);
        }
      }
    }
    enter(bestFraction, bestPast);
    return value;
  }

  /** Looks between two fractions, where the deflection is one polynomial. */
  private void search(double sign, double from, int fromSlot, double to) {
    int steps = elements.length == 1 ? STEPS_OF_A_MEMBER : STEPS_OF_AN_ELEMENT;
    visit(from, true);
    consider(sign, true, fromSlot);
    for (int step = 1; step <= steps; step++) {
      double low = fraction;
      double lowSlope = slope;
      double high = step == steps ? to : from + (to - from) * step / steps;
      visit(high, false);
      if (sign * lowSlope > 0 && sign * slope <= 0) {
        level(low, lowSlope, high, slope);
        consider(sign, false, Pieces.FIXED);
        visit(high, false);
      }
    }
  }

  /** Visits the place between two where the slope is zero, found by the Illinois method. */
  private void level(double low, double lowSlope, double high, double highSlope) {
    double a = low;
    double b = high;
    double atA = lowSlope;
    double atB = highSlope;
    double small = 1e-11 * Math.abs(lowSlope - highSlope);
    for (int i = 0; i < 60 && Math.abs(atB) > small; i++) {
      visit(b - atB * (b - a) / (atB - atA), false);
      if (slope * atB < 0) {
        a = b;
        atA = atB;
      } else {
        atA /= 2;
      }
      b = fraction;
      atB = slope;
    }
  }

  private void consider(double sign, boolean past, int slot) {
    if (sign * value > best) {
      best = sign * value;
      bestFraction = fraction;
      bestPast = past;
      follows = slot;
    }
  }

  private void enter(double at, boolean past) {
    sag.enter(BeamElement.at(elements, at, past));
    visit(at, past);
  }

  private void visit(double at, boolean past) {
    fraction = at;
    sag.visit(at, past);
    BeamElement element = sag.element;
    value = sag.value;
    slope = sag.slope / (element.to - element.from);
    if (elements.length == 1) {
      return;
    }
    double dx = axis.length * axis.cos + (element.turns() ? end(0) - start(0) : 0);
    double dy = axis.length * axis.sin + (element.turns() ? end(1) - start(1) : 0);
    chord = Math.sqrt(dx * dx + dy * dy);
    cos = dx / chord;
    sin = dy / chord;
    for (int i = 0; i < 2; i++) {
      double rate =
          (moved(element, i + 3) - moved(element, i)) / (element.to - element.from)
              - (end(i) - start(i));
      shift[i] = onElement(i) - (1 - at) * start(i) - at * end(i);
      value += rightward(i) * shift[i];
      slope += rightward(i) * rate;
    }
  }

  /** A component of the unit vector to the right of the chord. */
  private double rightward(int i) {
    return i == 0 ? sin : -cos;
  }

  private double moved(BeamElement element, int place) {
    return displacements.applyAsDouble(element.freedoms[place]);
  }

  private double start(int i) {
    return moved(elements[0], i);
  }

  private double end(int i) {
    return moved(elements[elements.length - 1], i + 3);
  }

  private double onElement(int i) {
    return (1 - sag.xi) * moved(sag.element, i) + sag.xi * moved(sag.element, i + 3);
  }

  /**
   * Makes a multiple of the deflection last located a term of an element's work, and adds its
   * direct derivatives.
   *
   * @return that element, which must be pulled back next
   */
  public BeamElement weigh(double weight, Weights byDisplacement, double[] gradient) {
    BeamElement element = sag.element;
    if (follows >= 0) {
      gradient[follows] += fraction >= 0 && fraction <= 1 ? weight * slope : Double.NaN;
    }
    sag.weigh(weight, gradient);
    if (elements.length > 1) {
      // As the chord turns, a shift along it comes to lie across it.
      double byChord = -weight * (cos * shift[0] + sin * shift[1]) / chord;
      axis.byLength += byChord * axis.along(sin, -cos);
      axis.byAngle += byChord * axis.across(sin, -cos) * axis.length;
      for (int i = 0; i < 2; i++) {
        double direct = weight * rightward(i);
        double turning = element.turns() ? byChord * rightward(i) : 0;
        byDisplacement.add(element.freedoms[i], direct * (1 - sag.xi));
        byDisplacement.add(element.freedoms[i + 3], direct * sag.xi);
        byDisplacement.add(elements[0].freedoms[i], -direct * (1 - fraction) - turning);
        byDisplacement.add(
            elements[elements.length - 1].freedoms[i + 3], turning - direct * fraction);
      }
    }
    return element;
  }

  /** Writes the global displacement of the point at a fraction of the member. */
  public void displacement(double at, double[] xy) {
    enter(at, true);
    BeamElement element = sag.element;
    xy[0] = onElement(0) + element.cos * sag.slide() + element.sin * sag.value;
    xy[1] = onElement(1) + element.sin * sag.slide() - element.cos * sag.value;
  }
}
