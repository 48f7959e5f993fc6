package org.betaframe.mechanics.solver.nonlinear;

import java.util.Optional;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.LoadFactor;

/** The highest factor on all loads that a layered frame carries, and how it then fails. */
public interface CollapseFactor extends LoadFactor {
  /** Empty if the factor is infinite. */
  Optional<Outcome.Collapse> collapse();

  /** The path as far as it was followed; empty if there was none. */
  Optional<PushdownCurve> curve();
}
