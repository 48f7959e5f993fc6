package org.betaframe.reliability.distribution;

/**
 * A fast map from a standard normal u to a variable y whose quantile has no closed form.
 *
 * <p>The density of y must be log-concave on the whole real line. The logarithms of both tails are
 * then concave, and Newton's method on them converges from any start. Within |u| < 8 a quintic
 * Hermite interpolant of such solutions stands in for it, wherever it proved exact to about 1e-11.
 */
final class QuantileTable {
  /** The law of y, in logarithms so that nothing underflows. */
  interface Law {
    double logDensity(double y);

    /** The derivative of {@link #logDensity}. */
    double score(double y);

    double logCdf(double y);

    double logSurvival(double y);
  }

  static final int REACH = 8;
  private static final int PER_UNIT = 16;
  private static final int CELLS = 2 * REACH * PER_UNIT;

  private final Law law;
  private final double[] nodes = new double[CELLS + 1];
  private final double[] coefficients = new double[6 * CELLS];
  private final boolean[] exact = new boolean[CELLS];

  QuantileTable(Law law, double mode) {
    this.law = law;
    double step = 1.0 / PER_UNIT;
    double[] first = new double[CELLS + 1];
    double[] second = new double[CELLS + 1];
    for (int k = 0; k <= CELLS; k++) {
      // From the median upwards, then downwards, each node starting from its neighbour.
      int i = k <= CELLS / 2 ? CELLS / 2 + k : CELLS - k;
      int neighbour = i > CELLS / 2 ? i - 1 : i + 1;
      double u = i * step - REACH;
      nodes[i] = solve(u, k == 0 ? mode : nodes[neighbour] + (i - neighbour) * first[neighbour]);
      double slope = slope(u, nodes[i]);
      first[i] = slope * step;
      second[i] = -slope * (u + law.score(nodes[i]) * slope) * step * step;
    }
    for (int i = 0; i < CELLS; i++) {
      double a = nodes[i + 1] - nodes[i] - first[i] - second[i] / 2;
      double b = first[i + 1] - first[i] - second[i];
      double c = second[i + 1] - second[i];
      double[] cell = {
        nodes[i],
        first[i],
        second[i] / 2,
        10 * a - 4 * b + c / 2,
        -15 * a + 7 * b - c,
        6 * a - 3 * b + c / 2
      };
      System.arraycopy(cell, 0, coefficients, 6 * i, 6);
      double middle = interpolate(i, 0.5);
      exact[i] = Math.abs(solve((i + 0.5) * step - REACH, middle) - middle) < 1e-11;
    }
  }

  double at(double u) {
    if (!(Math.abs(u) < REACH)) {
      return Double.isFinite(u) ? solve(u, nodes[u < 0 ? 0 : CELLS]) : u;
    }
    double position = (u + REACH) * PER_UNIT;
    int cell = Math.min((int) position, CELLS - 1);
    double y = interpolate(cell, position - cell);
    return exact[cell] ? y : solve(u, y);
  }

  /** dy/du. */
  double slope(double u, double y) {
    return Math.exp(StandardNormal.logDensity(u) - law.logDensity(y));
  }

  private double interpolate(int cell, double t) {
    int at = 6 * cell;
    double[] c = coefficients;
    return c[at]
        + t * (c[at + 1] + t * (c[at + 2] + t * (c[at + 3] + t * (c[at + 4] + t * c[at + 5]))));
  }

  private double solve(double u, double start) {
    double target = StandardNormal.logCdf(-Math.abs(u));
    double y = start;
    for (int i = 0; i < 200; i++) {
      double tail = u <= 0 ? law.logCdf(y) : law.logSurvival(y);
      double step = (u <= 0 ? target - tail : tail - target) * Math.exp(tail - law.logDensity(y));
      // A doubly exponential tail would throw a full step far beyond the root.
      double limit = 2 + Math.abs(y);
      y += Math.max(-limit, Math.min(limit, step));
      if (!(Math.abs(target - tail) > 1e-8 && Math.abs(step) > 4 * Math.ulp(y))) {
        break;
      }
    }
    return y;
  }
}
