package org.betaframe.reliability.form;

import java.util.List;
import org.betaframe.reliability.distribution.StandardNormal;

/** How a search for the design point ended. A caller cannot read β from one that failed. */
public sealed interface Search {
  /** The calls of the limit state and its modes, with or without the gradient. */
  int evaluations();

  /**
   * A design point.
   *
   * @param beta negative if the median point fails
   * @param mode the index of the governing mode, or −1 if the point is that of the whole
   */
  record Found(double beta, DesignPoint point, int mode, int evaluations, List<String> warnings)
      implements Search {
    public Found {
      warnings = List.copyOf(warnings);
    }

    /** Φ(−β). */
    public double pf() {
      return StandardNormal.cdf(-beta);
    }
  }

  /** No design point, and why. */
  record Failed(String reason, int evaluations) implements Search {}
}
