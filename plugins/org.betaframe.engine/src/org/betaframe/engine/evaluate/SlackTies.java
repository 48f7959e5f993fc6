package org.betaframe.engine.evaluate;

import java.util.BitSet;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.LoadFactor;
import org.betaframe.mechanics.solver.linear.LinearAnalysis;
import org.betaframe.study.structure.FrameModel;

/** What is known of a frame's ties before any method runs. */
public final class SlackTies {
  private SlackTies() {}

  /** Whether some loads would let ties go slack so that the frame is a mechanism. */
  public static boolean canLeaveAMechanism(FrameModel model) {
    double[] means = model.parametersAtMean();
    LoadFactor reserve = LinearAnalysis.of(model.frame(), means, new BitSet()).newTieReserve();
    return reserve.solve(means) instanceof Outcome.Solved && Double.isFinite(reserve.value());
  }
}
