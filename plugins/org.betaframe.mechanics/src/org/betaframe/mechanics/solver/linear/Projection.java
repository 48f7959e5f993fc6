package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import java.util.stream.Stream;
import org.betaframe.mechanics.equations.DenseVectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * The Galerkin solution in a {@link ReducedBasis}, with a bound on its error. For one thread.
 *
 * <p>Each Kq is positive semidefinite, so K ≥ min(θ) K̄, and the error's energy is at most rᵀ K̄⁻¹
 * r / min(θ) for the residual r (Rozza, Huynh and Patera 2008).
 */
final class Projection {
  /** The factors of the stiffness terms and of the load terms. */
  final double[] theta;

  final double[] sizes;

  /** How much of each shape the solution holds. */
  final double[] amounts;

  private final ReducedBasis basis;
  private final ServedRatios served;
  private final int lifts;
  private final int size;
  private final DMatrixRMaj matrix;
  private final CholeskyDecompositionInner_DDRM cholesky =
      new CholeskyDecompositionInner_DDRM(true);

  /** By stiffness term, its matrix among the free shapes, or just the diagonal. */
  private final double[][] terms;

  /** The factors that the matrix was last factored for; zeros if there is no factorisation. */
  private final double[] factored;

  private final double[] pivots;
  private final double[] right;
  private final double[] free;
  private final double[] residual;

  /**
   * Whether each load term is solved to a tolerance at this ratio of the last stiffness term to the
   * first.
   */
  boolean serves(double ratio, double tolerance) {
    Arrays.fill(theta, 1);
    theta[basis.active()[basis.active().length - 1]] = ratio;
    for (int load = 0; load < sizes.length; load++) {
      Arrays.fill(sizes, 0);
      sizes[load] = 1;
      if (!solve(tolerance)) {
        return false;
      }
    }
    return true;
  }

  Projection(ReducedBasis basis) {
    this(basis, ServedRatios.NONE);
  }

  Projection(ReducedBasis basis, ServedRatios served) {
    this.served = served;
    this.basis = basis;
    lifts = basis.lifted().length;
    size = basis.size();
    theta = new double[basis.stiffness().count()];
    sizes = new double[basis.loads().count()];
    amounts = new double[lifts + size];
    matrix = new DMatrixRMaj(size, size);
    pivots = new double[size];
    right = new double[size];
    free = new double[size];
    residual =
        new double[Stream.of(basis.residuals()).mapToInt(column -> column.length).max().orElse(0)];
    terms = new double[theta.length][basis.diagonal() ? size : size * size];
    for (int q : basis.active()) {
      double[][] rows = basis.matrices()[q];
      Arrays.setAll(
          terms[q], i -> basis.diagonal() ? rows[i][lifts + i] : rows[i / size][lifts + i % size]);
    }
    factored = new double[theta.length];
  }

  /**
   * Solves at a point, and says whether the error is within this share of the solution, in energy.
   */
  boolean solve(double[] p, double tolerance) {
    return basis.stiffness().read(p, theta) && basis.loads().read(p, sizes) && solve(tolerance);
  }

  /** The same for the factors as they stand. */
  boolean solve(double tolerance) {
    double least = Double.POSITIVE_INFINITY;
    for (int q : basis.active()) {
      least = Math.min(least, theta[q]);
    }
    if (!(least > 0) || !factor()) {
      return false;
    }
    Arrays.fill(right, 0);
    for (int j = 0; j < sizes.length; j++) {
      DenseVectors.add(right, sizes[j], basis.forces()[j]);
    }
    for (int l = 0; l < lifts; l++) {
      amounts[l] = sizes[basis.lifted()[l]];
      for (int i = 0; i < size; i++) {
        right[i] -= amounts[l] * entry(i, l);
      }
    }
    System.arraycopy(right, 0, free, 0, size);
    substitute(free);
    double energy = 0;
    for (int i = 0; i < size; i++) {
      amounts[lifts + i] = free[i];
      energy += free[i] * right[i];
    }
    double ratio = theta[basis.active()[basis.active().length - 1]] / theta[basis.active()[0]];
    return Double.isFinite(energy)
        && (served.holds(ratio) || squaredResidual() <= tolerance * tolerance * least * energy);
  }

  private double entry(int row, int shape) {
    double sum = 0;
    for (int q : basis.active()) {
      sum += theta[q] * basis.matrices()[q][row][shape];
    }
    return sum;
  }

  private boolean factor() {
    if (Arrays.equals(theta, factored)) {
      return true;
    }
    double[] sum = basis.diagonal() ? pivots : matrix.data;
    Arrays.fill(sum, 0);
    Arrays.fill(factored, 0);
    for (int q : basis.active()) {
      DenseVectors.add(sum, theta[q], terms[q]);
    }
    if (!basis.diagonal() && size > 0 && !cholesky.decompose(matrix)) {
      return false;
    }
    System.arraycopy(theta, 0, factored, 0, theta.length);
    return true;
  }

  private void substitute(double[] x) {
    if (basis.diagonal()) {
      for (int i = 0; i < size; i++) {
        x[i] /= pivots[i];
      }
    } else {
      TriangularSolver_DDRM.solveL(matrix.data, x, size);
      TriangularSolver_DDRM.solveTranL(matrix.data, x, size);
    }
  }

  private double squaredResidual() {
    Arrays.fill(residual, 0);
    int column = 0;
    for (double load : sizes) {
      DenseVectors.add(residual, load, basis.residuals()[column++]);
    }
    int[] active = basis.active();
    double first = theta[active[0]];
    for (double amount : amounts) {
      for (int k = 0; k < active.length; k++) {
        DenseVectors.add(
            residual,
            amount * (k == 0 ? -first : first - theta[active[k]]),
            basis.residuals()[column++]);
      }
    }
    return DenseVectors.dot(residual, residual);
  }

  /** Passes derivatives by the amounts on to the slots, by the adjoint method. */
  void pullBack(double[] byAmount, double[] gradient) {
    System.arraycopy(byAmount, lifts, free, 0, size);
    substitute(free);
    for (int j = 1; j < sizes.length; j++) {
      basis.loads().addDerivative(j, DenseVectors.dot(free, basis.forces()[j]), gradient);
    }
    for (int l = 0; l < lifts; l++) {
      double sum = byAmount[l];
      for (int i = 0; i < size; i++) {
        sum -= free[i] * entry(i, l);
      }
      basis.loads().addDerivative(basis.lifted()[l], sum, gradient);
    }
    for (int q = 1; q < theta.length; q++) {
      double sum = 0;
      for (int i = 0; i < size; i++) {
        double[] row = basis.matrices()[q][i];
        double force = basis.diagonal() ? terms[q][i] * amounts[lifts + i] : 0;
        for (int k = 0; k < (basis.diagonal() ? lifts : amounts.length); k++) {
          force += row[k] * amounts[k];
        }
        sum -= free[i] * force;
      }
      basis.stiffness().addDerivative(q, sum, gradient);
    }
  }
}
