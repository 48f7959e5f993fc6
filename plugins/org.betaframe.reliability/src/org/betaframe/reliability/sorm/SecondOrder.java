package org.betaframe.reliability.sorm;

import java.util.List;
import java.util.OptionalDouble;
import org.betaframe.reliability.distribution.StandardNormal;

/** The outcome of a second-order correction of one design point. */
public sealed interface SecondOrder {
  /** The calls of the limit state that the correction added. */
  int evaluations();

  /**
   * A corrected index.
   *
   * @param beta −Φ⁻¹ of the exact probability of the fitted paraboloid
   * @param breitung β by Breitung's asymptotic formula, for comparison, if that gives a probability
   * @param curvatures the principal curvatures in rising order; a positive one makes pf smaller
   */
  record Corrected(double beta, OptionalDouble breitung, List<Double> curvatures, int evaluations)
      implements SecondOrder {
    public Corrected {
      curvatures = List.copyOf(curvatures);
    }

    public double pf() {
      return StandardNormal.cdf(-beta);
    }
  }

  /** No paraboloid describes the surface at this point. */
  record NotApplicable(String reason, int evaluations) implements SecondOrder {}
}
