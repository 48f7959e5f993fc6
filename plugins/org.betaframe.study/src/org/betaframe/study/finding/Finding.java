package org.betaframe.study.finding;

import org.jspecify.annotations.Nullable;

/** What a method found for a check. A caller cannot read β from a finding that has none. */
public sealed interface Finding {
  Status status();

  /** A reliability index, negative if the median point fails, and its failure probability. */
  record Reliability(double beta, double pf, @Nullable DesignPoint designPoint) implements Finding {
    @Override
    public Status status() {
      return Status.OK;
    }
  }

  /** No number, and why. */
  record NoAnswer(Status status, String reason) implements Finding {}
}
