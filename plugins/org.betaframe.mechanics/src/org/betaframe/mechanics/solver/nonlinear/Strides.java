package org.betaframe.mechanics.solver.nonlinear;

import java.util.Arrays;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.solver.nonlinear.LoadPath.Point;

/** The longest steps that a {@link LoadPath} may take. */
record Strides(LayeredFrame frame, Stage stage, double target, double fineness) {
  /**
   * Where the result depends on the steps, they end at the powers of this number, in m. No
   * parameter moves those, so the gradient is that of the very steps that were taken.
   */
  private static final double GROWTH = 1.15;

  /** The first such step adds at most this strain to a fibre. */
  private static final double FIRST_STRAIN = 2e-4;

  /** Until the stage has added this strain the curve is gentle, and a step spans several powers. */
  private static final double EARLY_STRAIN = 8e-4;

  private static final int EARLY_POWERS = 3;

  /** In travel. It puts the frame at the point. */
  double from(Point from) {
    if (!Arrays.equals(from.displacements(), frame.equations.displacements)) {
      frame.visit(from.step());
    }
    if (stage.released() || frame.pastCrushing) {
      return strideToPower(from);
    }
    double raise =
        fineness * Math.min(frame.safeTurn(from.rate()), 0.1 * frame.spendingMultiple(from.rate()));
    if (from.flexibility() > 0) {
      raise = Math.min(raise, 1.2 * target - from.loadFactor());
    }
    return raise * Math.abs(from.flexibility());
  }

  private double strideToPower(Point from) {
    double force = Math.sqrt(DenseVectors.dot(stage.pattern(), stage.pattern()));
    double growth = fineness * Math.log(GROWTH);
    double longest = frame.safeTurn(from.rate()) * Math.abs(from.flexibility());
    double perStrain = frame.strainingMultiple(from.rate()) * Math.abs(from.flexibility());
    if (from.travel() == 0) {
      double first = FIRST_STRAIN * perStrain;
      double power = Math.floor(Math.log(fineness * Math.min(first, longest) / force) / growth);
      return force * Math.exp(growth * power);
    }
    double power = Math.floor(Math.log(from.travel() / force) / growth + 1e-6);
    double far = force * Math.exp(growth * EARLY_POWERS * (Math.floor(power / EARLY_POWERS) + 1));
    double gap =
        (far < EARLY_STRAIN * perStrain ? far : force * Math.exp(growth * (power + 1)))
            - from.travel();
    return gap / Math.max(1, Math.ceil(gap / longest));
  }
}
