package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/** A symmetric matrix of fixed pattern that is assembled and factored again and again. */
final class SparseCholesky {
  private final SparsePattern pattern;
  private final DMatrixSparseCSC matrix;
  private final CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
  private final double[] probe;
  private final double[] scratch;

  SparseCholesky(SparsePattern pattern) {
    this.pattern = pattern;
    matrix = pattern.newMatrix();
    cholesky.setStructureLocked(true);
    SplittableRandom random = new SplittableRandom(1);
    probe = new double[pattern.size()];
    Arrays.setAll(probe, i -> random.nextDouble(-1, 1));
    scratch = new double[pattern.size()];
  }

  void clear() {
    Arrays.fill(matrix.nz_values, 0);
  }

  /** Adds a block's lower triangle, given row by row. */
  void add(int block, double[] triangle) {
    int[] places = pattern.places(block);
    for (int k = 0; k < places.length; k++) {
      if (places[k] >= 0) {
        matrix.nz_values[places[k]] += triangle[k];
      }
    }
  }

  double diagonal(int equation) {
    return matrix.nz_values[pattern.diagonal(equation)];
  }

  void addToDiagonal(int equation, double value) {
    matrix.nz_values[pattern.diagonal(equation)] += value;
  }

  /** False if the matrix is not positive definite to working precision. */
  boolean factor() {
    return pattern.size() == 0 || cholesky.decompose(matrix);
  }

  /** Replaces a right-hand side by the solution. */
  void solve(double[] x) {
    if (pattern.size() > 0) {
      TriangularSolver_DSCC.solveL(cholesky.getL(), x);
      TriangularSolver_DSCC.solveTranL(cholesky.getL(), x);
    }
  }

  /** Replaces x by L⁻¹ x, whose squared length is xᵀ K⁻¹ x. */
  void whiten(double[] x) {
    if (pattern.size() > 0) {
      TriangularSolver_DSCC.solveL(cholesky.getL(), x);
    }
  }

  /** Writes a fixed vector that has a share in every mode. */
  void probe(double[] x) {
    System.arraycopy(probe, 0, x, 0, probe.length);
  }

  /**
   * The order of the condition number of the factored matrix once scaled to a unit diagonal, which
   * is what governs Cholesky's error, from one step of inverse iteration.
   */
  double condition() {
    for (int i = 0; i < scratch.length; i++) {
      scratch[i] = probe[i] * Math.sqrt(diagonal(i));
    }
    solve(scratch);
    double square = 0;
    double product = 0;
    for (int i = 0; i < scratch.length; i++) {
      double z = scratch[i] * Math.sqrt(diagonal(i));
      square += z * z;
      product += z * probe[i];
    }
    return scratch.length == 0 ? 1 : square / Math.abs(product);
  }
}
