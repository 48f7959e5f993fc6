package org.betaframe.reliability.sensitivity;

import java.util.List;

/**
 * The global sensitivity of one output; its lists have one index for each variable.
 *
 * <p>No sample is dropped. A non-physical one enters with the value that the model gave it, and is
 * reported. One whose output is NaN or infinite leaves that output without indices.
 */
public sealed interface Sensitivity {
  /** The shares of the variance that a variable causes alone, and with all its interactions. */
  record Variance(
      List<SensitivityIndex> firstOrder,
      List<SensitivityIndex> total,
      long evaluations,
      List<String> warnings)
      implements Sensitivity {
    public Variance {
      firstOrder = List.copyOf(firstOrder);
      total = List.copyOf(total);
      warnings = List.copyOf(warnings);
    }
  }

  /**
   * SRC or PRCC.
   *
   * @param rSquared the share of the variance (of the ranks, for PRCC) that the linear fit explains
   */
  record Coefficients(
      List<SensitivityIndex> coefficients, double rSquared, long evaluations, List<String> warnings)
      implements Sensitivity {
    public Coefficients {
      coefficients = List.copyOf(coefficients);
      warnings = List.copyOf(warnings);
    }
  }

  /** The output has no indices. */
  record Undefined(String reason) implements Sensitivity {}
}
