package org.betaframe.mechanics.solver.secondorder;

import static org.betaframe.mechanics.solver.secondorder.SecondOrderBasis.PROBES;

import java.util.Arrays;
import org.betaframe.mechanics.equations.DenseVectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * The equations of a {@link SecondOrderBasis} at one point, and their first-order solution, for one
 * thread. A matrix holds one column after another.
 */
final class ReducedFrame {
  /** The error that is allowed, as a share of the solution in the energy norm. */
  static final double TOLERANCE = 1e-6;

  /** An error of the axial forces is measured against this kL², at which a member buckles. */
  static final double AXIAL_SCALE = 10;

  final SecondOrderBasis basis;
  final int shapes;
  final int patterns;
  final int rows;

  // Σ θq Kq, Σ θq Cq and Σ cj fj.
  final double[] elastic;
  final double[] axial;
  final double[] force;

  // The first-order amounts of the shapes and of the patterns.
  final double[] amounts;
  final double[] pulls;

  /** The least θ: the stiffness is at least this multiple of the nominal one. */
  double least;

  private final double[] theta;
  private final double[] sizes;
  private final int firstTerm;
  private final DMatrixRMaj matrix;
  private final CholeskyDecompositionInner_DDRM cholesky =
      new CholeskyDecompositionInner_DDRM(true);

  ReducedFrame(SecondOrderBasis basis) {
    this.basis = basis;
    shapes = basis.shapes();
    patterns = basis.patterns();
    rows = shapes + PROBES;
    theta = new double[basis.stiffness().count()];
    sizes = new double[basis.loads().count()];
    firstTerm = basis.constant() ? 0 : 1;
    elastic = new double[shapes * rows];
    axial = new double[shapes * (patterns + PROBES)];
    force = new double[rows];
    amounts = new double[shapes];
    pulls = new double[patterns + PROBES];
    matrix = new DMatrixRMaj(shapes, shapes);
  }

  /** False if the parameters are not those of a frame that the basis knows. */
  boolean moveTo(double[] p) {
    if (!basis.stiffness().read(p, theta) || !basis.loads().read(p, sizes)) {
      return false;
    }
    least = Double.POSITIVE_INFINITY;
    for (int q = firstTerm; q < theta.length; q++) {
      least = Math.min(least, theta[q]);
    }
    combine(elastic, basis.elastic(), theta, firstTerm);
    combine(axial, basis.axial(), theta, firstTerm);
    combine(force, basis.forces(), sizes, 0);
    System.arraycopy(force, 0, amounts, 0, shapes);
    if (!(least > 0) || !solveElastic(amounts)) {
      return false;
    }
    multiply(pulls, axial, amounts, shapes);
    return true;
  }

  /** It may replace the factors. */
  boolean solveElastic(double[] x) {
    if (theta.length - firstTerm == 1) {
      DenseVectors.scale(x, 1 / least);
    } else if (factor(elastic)) {
      substitute(x);
    } else {
      return false;
    }
    return true;
  }

  /** The most of the nominal stiffness that the patterns from one on can take, by Weyl's bound. */
  double taken(double[] ofPatterns, int from) {
    double taken = 0;
    for (int k = from; k < patterns; k++) {
      taken += Math.abs(ofPatterns[k]) * basis.softening()[k][ofPatterns[k] > 0 ? 0 : 1];
    }
    return taken;
  }

  /** The size that the probes at the end of a force give it. */
  static double probed(double[] vector) {
    double square = 0;
    for (int i = vector.length - PROBES; i < vector.length; i++) {
      square += vector[i] * vector[i];
    }
    return Math.sqrt(square);
  }

  /** Whether a residual is within a share of the force of a solution. */
  boolean isSmall(double[] residual, double[] solution, double share) {
    return probed(residual) <= share * least * Math.sqrt(DenseVectors.dot(solution, solution));
  }

  /** Writes Σ bk Gk. */
  void geometric(double[] sum, double[] ofPatterns) {
    combine(sum, basis.geometric(), ofPatterns, 0);
  }

  /** False unless the matrix is positive definite. */
  boolean factor(double[] columns) {
    for (int i = 0; i < shapes; i++) {
      System.arraycopy(columns, i * rows, matrix.data, i * shapes, shapes);
    }
    return cholesky.decompose(matrix);
  }

  void substitute(double[] x) {
    TriangularSolver_DDRM.solveL(matrix.data, x, shapes);
    TriangularSolver_DDRM.solveTranL(matrix.data, x, shapes);
  }

  /** Adds a multiple of the derivatives of y · Σ cj fj. */
  void pullBackLoads(double weight, double[] y, double[] gradient) {
    for (int j = 1; j < sizes.length; j++) {
      basis.loads().addDerivative(j, weight * product(basis.forces()[j], 0, y, shapes), gradient);
    }
  }

  /** Adds a multiple of the derivatives of (y · Σ θq Kq + h · Σ θq Cq) a. */
  void pullBackStiffness(double weight, double[] y, double[] h, double[] a, double[] gradient) {
    for (int q = 1; q < theta.length; q++) {
      double sum = 0;
      for (int i = 0; i < shapes; i++) {
        sum +=
            a[i]
                * (product(basis.elastic()[q], i * rows, y, shapes)
                    + product(basis.axial()[q], i * pulls.length, h, patterns));
      }
      basis.stiffness().addDerivative(q, weight * sum, gradient);
    }
  }

  static void combine(double[] sum, double[][] terms, double[] factors, int first) {
    Arrays.fill(sum, 0);
    for (int i = first; i < terms.length; i++) {
      DenseVectors.add(sum, factors[i], terms[i]);
    }
  }

  /** Writes the sum of the first so many columns, each times its factor. */
  static void multiply(double[] sum, double[] columns, double[] factors, int count) {
    Arrays.fill(sum, 0);
    for (int column = 0; column < count; column++) {
      double factor = factors[column];
      for (int i = 0, at = column * sum.length; i < sum.length; i++) {
        sum[i] += factor * columns[at + i];
      }
    }
  }

  /** The product of the start of a column with so many entries of a vector. */
  static double product(double[] columns, int at, double[] vector, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += columns[at + i] * vector[i];
    }
    return sum;
  }
}
