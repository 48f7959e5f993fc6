package org.betaframe.reliability.joint;

/**
 * A square root L of the correlation matrix of some normal variables. Each product works in place.
 */
sealed interface Coupling permits EqualCoupling, Cholesky {
  double correlation(int first, int second);

  /** That of some of its variables, in the order given. */
  Coupling among(int[] places);

  /** v ← L·v. */
  void times(double[] v);

  /** v ← Lᵀ·v. */
  void transposedTimes(double[] v);

  /** v ← L⁻¹·v. */
  void solve(double[] v);

  /** v ← L⁻ᵀ·v. */
  void solveTransposed(double[] v);
}
