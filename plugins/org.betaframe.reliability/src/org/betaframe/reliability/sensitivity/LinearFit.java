package org.betaframe.reliability.sensitivity;

import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.unit;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The least-squares fit of each output to the variables, all scaled to unit variance. */
final class LinearFit {
  private final double[] inverseDiagonal;
  private final double[][] coefficients;
  private final double[] rSquared;

  /** The columns are the variables, then the outputs. A constant output gets NaN throughout. */
  LinearFit(int variables, int outputs, IntFunction<double[]> columns) {
    double[][] inputs = new double[variables][];
    DMatrixRMaj inverse = new DMatrixRMaj(variables, variables);
    for (int i = 0; i < variables; i++) {
      inputs[i] = standardise(columns.apply(i));
      for (int j = 0; j <= i; j++) {
        inverse.set(i, j, dot(inputs[i], inputs[j]));
        inverse.set(j, i, inverse.get(i, j));
      }
    }
    if (variables > 0 && !CommonOps_DDRM.invert(inverse)) {
      inverse.fill(Double.NaN);
    }
    inverseDiagonal = IntStream.range(0, variables).mapToDouble(i -> inverse.get(i, i)).toArray();
    coefficients = new double[outputs][variables];
    rSquared = new double[outputs];
    for (int k = 0; k < outputs; k++) {
      double[] output = standardise(columns.apply(variables + k));
      double[] correlations =
          Arrays.stream(inputs).mapToDouble(input -> dot(input, output)).toArray();
      for (int i = 0; i < variables; i++) {
        for (int j = 0; j < variables; j++) {
          coefficients[k][i] += inverse.get(i, j) * correlations[j];
        }
      }
      rSquared[k] = Math.min(1, dot(coefficients[k], correlations));
    }
  }

  private static double[] standardise(double[] column) {
    // Measured from its first entry, a constant column is exactly zero.
    double[] offsets = Arrays.stream(column).map(value -> value - column[0]).toArray();
    double mean = Arrays.stream(offsets).sum() / offsets.length;
    return unit(Arrays.stream(offsets).map(offset -> offset - mean).toArray());
  }

  double rSquared(int output) {
    return rSquared[output];
  }

  double[] standardised(int output) {
    return coefficients[output];
  }

  /** The correlation of the output with each variable, once the others are fitted out of both. */
  double[] partial(int output) {
    // The floor keeps the other variables of a perfect fit at 0, and not at 0/0.
    double unexplained = Math.max(1 - rSquared[output], 1e-14);
    double[] b = coefficients[output];
    return IntStream.range(0, b.length)
        .mapToDouble(i -> b[i] / Math.sqrt(b[i] * b[i] + unexplained * inverseDiagonal[i]))
        .toArray();
  }
}
