package org.betaframe.mechanics.solver.linear;

/**
 * A few shapes whose combinations solve a frame at nearly every point, where the stiffness is Σ θq
 * Kq and the load is Σ cj fj. Never written to once built.
 *
 * <p>The first shapes move the supports, each by a load term's settlements. The others, the free
 * ones, are orthonormal in the nominal stiffness.
 *
 * @param lifted for each of the first shapes, its load term
 * @param shapes the displacements of each, by freedom
 * @param matrices by stiffness term and free shape v, vᵀ Kq w for each shape w
 * @param forces by load term, vᵀ fj for each free shape
 * @param residuals each fj, then for each shape w the nominal K̄ w and each Kq w but the first, in
 *     coordinates whose length is the norm of K̄⁻¹; trailing zeros are left off
 * @param diagonal whether the free shapes are orthogonal in every Kq
 * @param active the stiffness terms that some member has
 */
record ReducedBasis(
    AffineTerms stiffness,
    AffineTerms loads,
    int[] active,
    int[] lifted,
    double[][] shapes,
    double[][][] matrices,
    double[][] forces,
    double[][] residuals,
    boolean diagonal) {
  int size() {
    return forces[0].length;
  }
}
