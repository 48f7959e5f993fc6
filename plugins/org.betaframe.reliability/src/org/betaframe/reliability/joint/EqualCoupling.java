package org.betaframe.reliability.joint;

/**
 * Variables of which any two have the same correlation ρ. The symmetric root of their matrix scales
 * the mean of a vector by √(1 + (n − 1)ρ) and the rest by √(1 − ρ), so nothing of size n × n is
 * kept.
 */
record EqualCoupling(int size, double rho) implements Coupling {
  boolean isPossible() {
    return 1 + (size - 1) * rho > 1e-12;
  }

  @Override
  public double correlation(int first, int second) {
    return first == second ? 1 : rho;
  }

  @Override
  public Coupling among(int[] places) {
    return new EqualCoupling(places.length, rho);
  }

  @Override
  public void times(double[] v) {
    scale(v, Math.sqrt(1 + (size - 1) * rho), Math.sqrt(1 - rho));
  }

  @Override
  public void transposedTimes(double[] v) {
    times(v);
  }

  @Override
  public void solve(double[] v) {
    scale(v, 1 / Math.sqrt(1 + (size - 1) * rho), 1 / Math.sqrt(1 - rho));
  }

  @Override
  public void solveTransposed(double[] v) {
    solve(v);
  }

  private void scale(double[] v, double ofMean, double ofRest) {
    double mean = 0;
    for (int i = 0; i < size; i++) {
      mean += v[i] / size;
    }
    for (int i = 0; i < size; i++) {
      v[i] = ofMean * mean + ofRest * (v[i] - mean);
    }
  }
}
