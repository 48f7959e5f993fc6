package org.betaframe.mechanics.equations;

import org.jspecify.annotations.Nullable;

/** Speeds up a fixed-point iteration by Aitken's method (Irons and Tuck, 1969). For one run. */
public final class Relaxation {
  private static final double LARGEST = 100;

  private double @Nullable [] last;
  private double factor = 1;

  /** The multiple of this iteration's correction to apply. */
  public double factor(double[] correction) {
    if (last != null) {
      double along = 0;
      double square = 0;
      for (int i = 0; i < correction.length; i++) {
        double change = correction[i] - last[i];
        along -= last[i] * change;
        square += change * change;
      }
      double proposed = factor * along / square;
      // Corrections that grow have no fixed point ahead, and are left to run off.
      factor = proposed > 0 ? Math.min(proposed, LARGEST) : Math.min(2 * factor, LARGEST);
    }
    last = correction.clone();
    return factor;
  }
}
