package org.betaframe.study.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.betaframe.reliability.sampling.Estimate;
import org.betaframe.reliability.sampling.MonteCarlo;
import org.betaframe.study.Analysis;
import org.betaframe.study.check.Check;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.Result;

/** Monte Carlo simulation, in which each sampled frame serves all checks. */
public record MonteCarloMethod(MonteCarlo plan) implements SamplingMethod {
  @Override
  public String name() {
    return "monte_carlo";
  }

  @Override
  public long samples() {
    return plan.samples();
  }

  @Override
  public long seed() {
    return plan.seed();
  }

  @Override
  public List<Result> analyse(
      Analysis analysis, List<Check> checks, PreparedCase prepared, Execution execution) {
    List<Expr> margins =
        checks.stream()
            .map(check -> check.limit().margin())
            .filter(margin -> SampledModel.obstacle(margin, prepared) == null)
            .toList();
    Iterator<Estimate> estimates =
        execution
            .<List<Estimate>>simulate(
                cost() * checks.size(),
                samples(),
                workers ->
                    margins.isEmpty()
                        ? List.of()
                        : plan.run(
                            new SampledModel(prepared, margins, execution).wideSimulation(workers)))
            .iterator();
    List<Result> results = new ArrayList<>();
    for (Check check : checks) {
      Finding obstacle = SampledModel.obstacle(check.limit().margin(), prepared);
      results.add(
          obstacle == null
              ? Estimates.result(analysis, prepared.situation(), check, estimates.next(), null, 0)
              : new Result(analysis, prepared.situation(), check, obstacle, 0, List.of()));
    }
    return results;
  }
}
