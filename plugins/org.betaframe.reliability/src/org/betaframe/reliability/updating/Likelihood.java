package org.betaframe.reliability.updating;

import java.util.List;
import org.betaframe.reliability.LimitState;

/**
 * What was observed, as functions of the variables. For one thread.
 *
 * @param residuals for each reading, the model's value less the reading, over the reading's error
 * @param conditions each is known to be positive
 */
public record Likelihood(List<LimitState> residuals, List<LimitState> conditions) {
  public static final Likelihood NONE = new Likelihood(List.of(), List.of());

  /**
   * The logarithm, which is at most 0. It is −∞ where a condition fails or the model has no value.
   */
  public double log(double[] x) {
    for (LimitState condition : conditions) {
      if (!(condition.value(x) > 0)) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    double squares = 0;
    for (LimitState residual : residuals) {
      double value = residual.value(x);
      squares += value * value;
    }
    return Double.isNaN(squares) ? Double.NEGATIVE_INFINITY : -squares / 2;
  }
}
