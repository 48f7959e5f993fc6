package org.betaframe.reliability.simulation;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** Many limit states or outputs of one sample. An instance is used by one thread. */
@FunctionalInterface
public interface Model {
  /**
   * Evaluates all outputs at {@code x}, which must be neither changed nor kept. To cancel the
   * analysis, throw an unchecked exception.
   *
   * @param values receives each output, NaN for one that cannot be evaluated
   * @param nonPhysical arrives false; set it for each output that rests on an impossible value,
   *     such as a negative strength
   */
  void evaluate(double[] x, double[] values, boolean[] nonPhysical);

  /** Evaluates the first so many samples, with the results that it would give them one by one. */
  default void evaluate(Samples samples, int count) {
    double[] x = new double[samples.x().length];
    double[] values = new double[samples.values().length];
    boolean[] nonPhysical = new boolean[values.length];
    for (int s = 0; s < count; s++) {
      for (int i = 0; i < x.length; i++) {
        x[i] = samples.x()[i][s];
      }
      Arrays.fill(nonPhysical, false);
      evaluate(x, values, nonPhysical);
      for (int k = 0; k < values.length; k++) {
        samples.values()[k][s] = values[k];
        samples.nonPhysical()[k][s] = nonPhysical[k];
      }
    }
  }

  /** A model with one output, which is never non-physical. */
  static Model of(ToDoubleFunction<double[]> output) {
    return (x, values, nonPhysical) -> values[0] = output.applyAsDouble(x);
  }
}
