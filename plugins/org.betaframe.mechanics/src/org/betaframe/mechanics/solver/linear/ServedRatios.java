package org.betaframe.mechanics.solver.linear;

/** Ratios of the last stiffness term to the first, at which the error need not be bounded again. */
record ServedRatios(double lowest, double highest) {
  static final ServedRatios NONE = new ServedRatios(1, 0);

  /** The error is a smooth function of the ratio's logarithm, and is read at steps of this size. */
  private static final double STEP = 0.05;

  private static final int MOST_STEPS = 100;

  boolean holds(double ratio) {
    return ratio >= lowest && ratio <= highest;
  }

  /**
   * With one or two terms, their ratio alone sets the error of each load term. It must be a third
   * of the tolerance at each step.
   */
  static ServedRatios of(ReducedBasis basis, double tolerance) {
    Projection projection = new Projection(basis, NONE);
    if (basis.active().length > 2 || !projection.serves(1, tolerance / 3)) {
      return NONE;
    }
    double[] ends = new double[2];
    for (int side = 0; side < 2; side++) {
      double step = side == 0 ? -STEP : STEP;
      int steps = 0;
      while (steps < MOST_STEPS && projection.serves(Math.exp((steps + 1) * step), tolerance / 3)) {
        steps++;
      }
      ends[side] = Math.exp(steps * step);
    }
    return new ServedRatios(ends[0], ends[1]);
  }
}
