package org.betaframe.mechanics.element;

import org.betaframe.mechanics.model.MemberLoad;
import org.betaframe.mechanics.model.SectionLocation;

/**
 * Finds where a {@link SectionLocation} lies on a member, for a solver that knows the forces along
 * it.
 */
public abstract class SiteLocator {
  /** In place of a slot: the site moves so that the shear stays zero. */
  protected static final int STATIONARY = -2;

  protected final Pieces pieces;
  protected final double[] p;

  // The site last located, and the slot that it moves with.
  protected double fraction;
  protected boolean past;
  protected int follows;
  private double best;

  protected SiteLocator(MemberLoad[] loads, double[] nominal, double[] parameters) {
    p = parameters;
    pieces = new Pieces(loads, nominal, parameters);
  }

  /** Finds the forces at a fraction of the member, before or past the loads that act there. */
  protected abstract void cutAt(double at, boolean pastLoads);

  /** Has each place considered where sign × moment may be largest between a rank and the next. */
  protected abstract void searchAfter(int rank, double sign);

  /** Cuts the member at the site; false if it is off the member. */
  protected final boolean locate(SectionLocation site) {
    if (site instanceof SectionLocation.At at) {
      follows = at.fraction();
      fraction = p[follows];
      past = fraction < 1;
    } else if (site instanceof SectionLocation.Extreme extreme) {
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
    for (int rank = first; rank < pieces.lastRank(piece); rank++) {
      searchAfter(rank, sign);
    }
  }

  /** Makes a place the site if its value is the largest so far. */
  protected final void consider(double value, double at, boolean pastLoads, int slot) {
    if (value > best) {
      best = value;
      fraction = at;
      past = pastLoads;
      follows = slot;
    }
  }

  /** Of the roots of the shear a t² + b t + c, the one where the moment has a maximum. */
  protected static double peak(double a, double b, double c) {
    double root = Math.sqrt(b * b - 4 * a * c);
    return b < 0 ? 2 * c / (root - b) : -(b + root) / (2 * a);
  }
}
