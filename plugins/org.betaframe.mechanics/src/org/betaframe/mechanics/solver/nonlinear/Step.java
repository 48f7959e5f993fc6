package org.betaframe.mechanics.solver.nonlinear;

import java.util.Arrays;
import org.betaframe.mechanics.section.StrainHistory;
import org.jspecify.annotations.Nullable;

/**
 * An equilibrium, and through those before it the way by which the frame came there.
 *
 * @param before the one whose history it set out from; null for the first
 * @param driven whether its travel was given and its load factor followed, or the other way round
 * @param travel the work of the stage's pattern on the displacements since the stage began
 * @param work the integral of the load factor over that travel, by the trapezoidal rule
 * @param history what each section remembers after it, two for each element
 */
record Step(
    @Nullable Step before,
    Stage stage,
    double loadFactor,
    boolean driven,
    double travel,
    double work,
    double[] displacements,
    StrainHistory[] history) {

  /** The mean of the load factor over the travel. */
  double meanFactor() {
    return travel > 0 ? work / travel : 0;
  }

  /** The state of a section that this step has added to its history; null if it left no mark. */
  StrainHistory.@Nullable Imprint imprint(int section) {
    return before == null || before.history[section] == history[section]
        ? null
        : history[section].latest;
  }

  boolean leftAMark() {
    return before != null && !Arrays.equals(before.history, history);
  }
}
