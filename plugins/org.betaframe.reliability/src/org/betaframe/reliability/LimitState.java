package org.betaframe.reliability;

/**
 * A limit state g in physical space. Failure is g ≤ 0, and g is NaN where it cannot be evaluated.
 *
 * <p>An instance is used by one thread. To cancel an analysis, throw an unchecked exception: every
 * method lets it pass.
 */
public interface LimitState {
  /** Returns g at {@code x}, which must be neither changed nor kept. */
  double value(double[] x);

  /** Returns g at {@code x} and writes ∂g/∂x to {@code gradient}, which arrives full of zeros. */
  double valueAndGradient(double[] x, double[] gradient);
}
