package org.betaframe.reliability.updating;

import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.plus;
import static org.betaframe.reliability.Vectors.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * How readings narrow standard normal space: the symmetric matrix A = (I + JᵀJ)^(−1/2), where J
 * holds the gradients of their residuals. It differs from the identity in one direction for each
 * reading.
 *
 * @param directions orthonormal
 * @param widths the standard deviation that is left along each
 */
record Narrowing(double[][] directions, double[] widths) {
  /**
   * From the eigenvectors of J·Jᵀ, which has a row for each reading however many variables there
   * are.
   */
  static Narrowing of(double[][] gradients) {
    int k = gradients.length;
    DMatrixRMaj gram = new DMatrixRMaj(k, k);
    for (int a = 0; a < k; a++) {
      for (int b = 0; b < k; b++) {
        gram.set(a, b, dot(gradients[a], gradients[b]));
      }
    }
    List<double[]> directions = new ArrayList<>();
    DoubleStream.Builder widths = DoubleStream.builder();
    double roundOff = 1e-8 + 1e-13 * (k == 0 ? 0 : CommonOps_DDRM.trace(gram));
    var eigen = DecompositionFactory_DDRM.eig(k, true, true);
    boolean solved = k > 0 && eigen.decompose(gram);
    for (int i = 0; solved && i < k; i++) {
      double value = eigen.getEigenvalue(i).real;
      if (value > roundOff) {
        double[] direction = new double[gradients[0].length];
        for (int a = 0; a < k; a++) {
          direction = plus(direction, eigen.getEigenVector(i).get(a), gradients[a]);
        }
        directions.add(unit(direction));
        widths.add(1 / Math.sqrt(1 + value));
      }
    }
    return new Narrowing(directions.toArray(double[][]::new), widths.build().toArray());
  }

  /** With each width multiplied, but no wider than before the readings. */
  Narrowing loosened(double factor) {
    return new Narrowing(
        directions, DoubleStream.of(widths).map(width -> Math.min(1, factor * width)).toArray());
  }

  /** A·v. */
  double[] times(double[] v) {
    return scaled(v, false);
  }

  /** A⁻¹·v. */
  double[] solve(double[] v) {
    return scaled(v, true);
  }

  double logDeterminant() {
    double sum = 0;
    for (double width : widths) {
      sum += Math.log(width);
    }
    return sum;
  }

  private double[] scaled(double[] v, boolean inverse) {
    double[] result = v;
    for (int i = 0; i < widths.length; i++) {
      result =
          plus(
              result,
              ((inverse ? 1 / widths[i] : widths[i]) - 1) * dot(directions[i], v),
              directions[i]);
    }
    return result;
  }
}
