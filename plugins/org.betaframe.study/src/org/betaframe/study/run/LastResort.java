package org.betaframe.study.run;

import java.util.List;
import java.util.Map;
import org.betaframe.reliability.simulation.Workers;
import org.betaframe.study.check.Check;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.result.Basis;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.Range;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Sampling;
import org.betaframe.study.result.Status;

/** Answers by a small subset simulation where a method that needs a design point has found none. */
final class LastResort {
  /** With fewer samples to a level, the estimate is too rough to meet a target. */
  private static final int LEAST_SAMPLES = 500;

  private LastResort() {}

  /**
   * The failed result stands if the solver is too slow for sampling on every save. It also stands
   * for a formula that has no target and was never seen to change its sign, since that is most
   * likely a slip.
   *
   * @param bothSides whether the search saw both failure and survival
   */
  static Result instead(
      Result failed, boolean bothSides, PreparedCase prepared, Execution execution) {
    Check check = failed.check();
    Expr margin = check.limit().margin();
    if (!(failed.finding() instanceof Finding.NoAnswer none)
        || none.status() != Status.NOT_CONVERGED
        || prepared.obstacle(margin) != null) {
      return failed;
    }
    int samples = prepared.affordableSamples(margin);
    boolean wanted = bothSides || check.target() != null || margin.readsFrame();
    if (margin.variables().isEmpty()) {
      return check.target() != null
              && prepared.newEvaluator().value(margin, prepared.situation().variables().means()) > 0
          ? certain(failed, none.reason())
          : failed;
    }
    if (!wanted
        || samples < LEAST_SAMPLES
        || Double.isNaN(
            prepared.newEvaluator().value(margin, prepared.situation().variables().means()))) {
      String advice = bothSides ? "; use subset or monte_carlo" : "";
      return new Result(
          failed.analysis(),
          failed.situation(),
          check,
          new Finding.NoAnswer(none.status(), none.reason() + advice),
          failed.evaluations(),
          List.of());
    }
    return new SubsetMethod(samples, 0)
        .sample(failed.analysis(), check, prepared, execution, Workers.caller())
        .with(null, failed.evaluations())
        .withWarning(
            "there is no design point (" + none.reason() + "), so this is from subset simulation");
  }

  /** Nothing is random and nothing fails, so pf is zero. */
  private static Result certain(Result failed, String reason) {
    return new Result(
        failed.analysis(),
        failed.situation(),
        failed.check(),
        new Finding.NoAnswer(Status.NO_FAILURES, reason),
        failed.evaluations(),
        List.of(reason),
        new Basis(
            new Sampling(0, 0, 0, 0, new Range(0, 0), List.of()),
            List.of(),
            null,
            Map.of(),
            List.of()));
  }
}
