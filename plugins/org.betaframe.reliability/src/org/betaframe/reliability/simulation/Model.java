package org.betaframe.reliability.simulation;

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

  /** A model with one output, which is never non-physical. */
  static Model of(ToDoubleFunction<double[]> output) {
    return (x, values, nonPhysical) -> values[0] = output.applyAsDouble(x);
  }
}
