package org.betaframe.mechanics.model;

/**
 * Distances between coordinates of any size, in m. A survey coordinate of 10,000 km is stored to
 * two nanometres only, so a span of 6.1 m out there is not the 6.1 m that it is at the origin. That
 * is enough to put a load on the other side of a section, or to make an arch of a straight line of
 * hinges. Whatever measures a frame therefore takes its differences, and its tolerance, from here.
 */
public final class Coordinates {
  /** Up to this size, the round-off of a coordinate is below every tolerance of the solvers. */
  private static final double NEAR = 1e3;

  private static final double MICROMETRES = 1e6;

  private Coordinates() {}

  /** How far round-off may have moved a point that has these two coordinates, or either of them. */
  public static double roundOff(double a, double b) {
    return 4 * Math.ulp(Math.max(Math.abs(a), Math.abs(b)));
  }

  /**
   * {@code to − from}. Far from the origin, one that is a whole number of micrometres but for
   * round-off is that number, so lengths that were typed as decimals come out as typed.
   */
  public static double difference(double from, double to) {
    double difference = to - from;
    if (Math.abs(from) < NEAR) {
      return difference;
    }
    double typed = Math.rint(difference * MICROMETRES) / MICROMETRES;
    return Math.abs(typed - difference) <= roundOff(from, to) ? typed : difference;
  }

  /** Whether two points differ by no more than the round-off of some arithmetic. */
  public static boolean coincide(double x1, double y1, double x2, double y2) {
    return Math.abs(x2 - x1) + Math.abs(y2 - y1) <= 1e-14 * (Math.abs(x1) + Math.abs(y1));
  }
}
