package org.betaframe.reliability.surrogate;

import java.util.Arrays;
import java.util.List;
import org.betaframe.reliability.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** The law of a function, given its values at some points. Immutable. */
final class GaussianProcess {
  /** The law at one point. The deviation is without the noise. */
  record Forecast(double[] point, double mean, double deviation, double[] whitened) {}

  private final Covariance covariance;
  private final List<double[]> points;
  private final DMatrixRMaj lower;
  private final double[] weights;

  private GaussianProcess(Covariance proposed, List<double[]> points, double[] values) {
    this.points = points;
    Covariance used = proposed;
    DMatrixRMaj factor = matrix(used, points);
    while (!new CholeskyDecompositionInner_DDRM(true).decompose(factor)) {
      used = used.noisier();
      factor = matrix(used, points);
    }
    covariance = used;
    lower = factor;
    weights = values.clone();
    TriangularSolver_DDRM.solveL(lower.data, weights, weights.length);
    TriangularSolver_DDRM.solveTranL(lower.data, weights, weights.length);
  }

  private static DMatrixRMaj matrix(Covariance covariance, List<double[]> points) {
    DMatrixRMaj matrix = new DMatrixRMaj(points.size(), points.size());
    for (int i = 0; i < points.size(); i++) {
      for (int j = 0; j <= i; j++) {
        double entry = covariance.between(points.get(i), points.get(j));
        matrix.set(i, j, entry);
        matrix.set(j, i, entry);
      }
      matrix.add(i, i, covariance.noise());
    }
    return matrix;
  }

  /**
   * Moves the covariance towards the likeliest, by so many steps of Riedmiller and Braun's Rprop.
   * That method reads only the signs of the slopes, which survive a matrix that is nearly singular.
   */
  static GaussianProcess fit(Covariance start, List<double[]> points, double[] values, int steps) {
    GaussianProcess process = new GaussianProcess(start, points, values);
    double[] moves = new double[start.parameters()];
    for (int step = 0; step < steps; step++) {
      double[] slopes = process.likelihoodSlopes();
      Arrays.setAll(
          moves,
          i ->
              Math.signum(slopes[i])
                  * (moves[i] == 0
                      ? 0.3
                      : Math.min(
                          1.5, Math.abs(moves[i]) * (moves[i] * slopes[i] > 0 ? 1.3 : 0.5))));
      process = new GaussianProcess(process.covariance.moved(moves), points, values);
    }
    return process;
  }

  private double[] likelihoodSlopes() {
    int size = points.size();
    DMatrixRMaj inverseFactor = lower.copy();
    TriangularSolver_DDRM.invertLower(inverseFactor.data, size);
    double[] rows = CommonOps_DDRM.transpose(inverseFactor, null).data;
    double[] slopes = covariance.priorSlopes();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double inverse = 0;
        for (int k = i; k < size; k++) {
          inverse += rows[i * size + k] * rows[j * size + k];
        }
        covariance.addSlopes(
            points.get(i),
            points.get(j),
            i == j,
            (weights[i] * weights[j] - inverse) / (i == j ? 2 : 1),
            slopes);
      }
    }
    return slopes;
  }

  Covariance covariance() {
    return covariance;
  }

  double mean(double[] point) {
    return Vectors.dot(weights, covariances(point));
  }

  Forecast at(double[] point) {
    double[] whitened = covariances(point);
    double mean = Vectors.dot(weights, whitened);
    TriangularSolver_DDRM.solveL(lower.data, whitened, whitened.length);
    double variance = covariance.between(point, point) - Vectors.dot(whitened, whitened);
    return new Forecast(point, mean, Math.sqrt(Math.max(variance, 1e-12)), whitened);
  }

  private double[] covariances(double[] point) {
    double[] covariances = new double[weights.length];
    for (int i = 0; i < covariances.length; i++) {
      covariances[i] = covariance.between(point, points.get(i));
    }
    return covariances;
  }

  /** The share of the variance at one point that an evaluation at another would remove. */
  double explained(Forecast at, Forecast by) {
    double shared = covariance.between(at.point, by.point) - Vectors.dot(at.whitened, by.whitened);
    return Math.min(
        1, Math.pow(shared / at.deviation, 2) / (by.deviation * by.deviation + covariance.noise()));
  }
}
