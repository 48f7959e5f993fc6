package org.betaframe.mechanics.element;

/**
 * The sums of force × ξᵏ over an element, along it and across it, where ξ runs from 0 to 1. They
 * are all that an element needs of its loads, since the work on any polynomial displacement is a
 * weighted sum of them. The same numbers, read as weights, are the coefficients of that
 * displacement.
 */
final class LoadMoments {
  double along0;
  double along1;
  double along2;
  double across0;
  double across1;
  double across2;
  double across3;

  /**
   * The couples' share of {@link #across1}. They work on the turn of the section, which as a weight
   * this is above the slope.
   */
  double couples;

  void clear() {
    along0 = 0;
    along1 = 0;
    along2 = 0;
    across0 = 0;
    across1 = 0;
    across2 = 0;
    across3 = 0;
    couples = 0;
  }

  void addForce(double along, double across, double xi) {
    along0 += along;
    along1 += along * xi;
    along2 += along * xi * xi;
    across0 += across;
    across1 += across * xi;
    across2 += across * xi * xi;
    across3 += across * xi * xi * xi;
  }

  /** Adds a couple, given as its moment over the element's length. */
  void addCouple(double pair, double xi) {
    couples += pair;
    across1 += pair;
    across2 += 2 * pair * xi;
    across3 += 3 * pair * xi * xi;
  }

  /** As a displacement, its part along the element. */
  double along(double xi) {
    return along0 + xi * (along1 + xi * along2);
  }

  double across(double xi) {
    return across0 + xi * (across1 + xi * (across2 + xi * across3));
  }

  /** The derivative of {@link #along} by ξ. */
  double alongSlope(double xi) {
    return along1 + 2 * along2 * xi;
  }

  double acrossSlope(double xi) {
    return across1 + xi * (2 * across2 + 3 * across3 * xi);
  }

  double acrossCurvature(double xi) {
    return 2 * across2 + 6 * across3 * xi;
  }
}
