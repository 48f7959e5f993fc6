package org.betaframe.study.run;

import java.util.List;
import org.betaframe.mechanics.frame.FrameSolver;
import org.betaframe.mechanics.frame.Outcome;
import org.betaframe.mechanics.linear.LinearAnalysis;
import org.betaframe.study.Case;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.result.Curve;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.Status;
import org.betaframe.study.structure.FrameModel;
import org.jspecify.annotations.Nullable;

/** A case with the work on its frame that all checks and threads share, done on first use. */
public final class PreparedCase {
  private record Shared(LinearAnalysis analysis, Outcome atMean) {}

  private final Case situation;
  private @Nullable Shared shared;

  public PreparedCase(Case situation) {
    this.situation = situation;
  }

  public Case situation() {
    return situation;
  }

  /** A workspace for one thread. */
  public Evaluator newEvaluator() {
    return new Evaluator(this);
  }

  /** The curves that describe the case with each variable at its mean. */
  public List<Curve> curves() {
    return List.of();
  }

  FrameSolver newSolver() {
    return shared().analysis.newSolver();
  }

  /** Why a formula has no value: it reads a frame that cannot stand. Null if nothing is wrong. */
  public Finding.@Nullable NoAnswer obstacle(Expr formula) {
    Outcome outcome = formula.readsFrame() ? shared().atMean : null;
    if (outcome instanceof Outcome.Mechanism mechanism) {
      String movement =
          switch (mechanism.freedom()) {
            case X -> "move horizontally";
            case Y -> "move vertically";
            case ROTATION -> "rotate";
          };
      String node = situation.structure().nodes().get(mechanism.node()).name();
      return new Finding.NoAnswer(
          Status.MECHANISM, "node " + node + " can " + movement + " without straining the frame");
    }
    if (outcome instanceof Outcome.NonPhysical failure) {
      return new Finding.NoAnswer(
          Status.NOT_CONVERGED, "the frame cannot be solved: " + failure.reason());
    }
    return null;
  }

  private synchronized Shared shared() {
    if (shared == null) {
      FrameModel model = situation.model();
      double[] means = model.parametersAtMean();
      LinearAnalysis analysis = LinearAnalysis.of(model.frame(), means, model.varying());
      shared = new Shared(analysis, analysis.newSolver().solve(means));
    }
    return shared;
  }
}
