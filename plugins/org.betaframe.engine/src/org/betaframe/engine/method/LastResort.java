package org.betaframe.engine.method;

import java.util.List;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.task.NamedLimit;
import org.betaframe.reliability.simulation.Workers;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Basis;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Range;
import org.betaframe.study.finding.Sampling;
import org.betaframe.study.finding.Status;

/** Answers by a small subset simulation where a method that needs a design point has found none. */
final class LastResort {
  /** With fewer samples to a level, the estimate is too rough to meet a target. */
  static final int LEAST_SAMPLES = 500;

  private LastResort() {}

  /**
   * The failed result stands if the solver is too slow for sampling on every save. It also stands
   * for a formula that has no target and was never seen to change its sign, since that is most
   * likely a slip.
   *
   * @param bothSides whether the search saw both failure and survival
   */
  static Answer instead(
      Answer failed,
      NamedLimit check,
      boolean bothSides,
      PreparedCase prepared,
      Execution execution) {

    Expr margin = check.limit().margin();
    if (!(failed.finding() instanceof Finding.NoAnswer none)
        || none.status() != Status.NOT_CONVERGED
        || prepared.obstacle(margin) != null) {
      return failed;
    }
    int samples = prepared.affordableSamples(margin);
    boolean wanted = bothSides || check.wantsBound() || margin.readsFrame();
    if (margin.variables().isEmpty()) {
      return check.wantsBound()
              && prepared.newEvaluator().value(margin, prepared.variables().means()) > 0
          ? certain(none.reason(), failed.evaluations()).withWarning(none.reason())
          : failed;
    }
    if (!wanted
        || samples < LEAST_SAMPLES
        || Double.isNaN(prepared.newEvaluator().value(margin, prepared.variables().means()))) {
      String advice = bothSides ? "; use subset or monte_carlo" : "";
      return Answer.of(
          new Finding.NoAnswer(none.status(), none.reason() + advice), failed.evaluations());
    }
    return new SubsetMethod(samples, 0)
        .sample(check.limit(), prepared, execution, Workers.caller())
        .with(null, failed.evaluations())
        .withWarning(
            "there is no design point (" + none.reason() + "), so this is from subset simulation");
  }

  /** That pf is zero. */
  static Answer certain(String reason, long evaluations) {
    return new Answer(
        new Finding.NoAnswer(Status.NO_FAILURES, reason),
        evaluations,
        List.of(),
        Basis.sampled(new Sampling(0, 0, 0, 0, new Range(0, 0), List.of())));
  }
}
