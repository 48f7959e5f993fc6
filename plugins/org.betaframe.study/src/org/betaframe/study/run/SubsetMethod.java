package org.betaframe.study.run;

import java.util.List;
import org.betaframe.reliability.sampling.SubsetSimulation;
import org.betaframe.reliability.simulation.Workers;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.check.Check;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.Result;
import org.jspecify.annotations.Nullable;

/** Subset simulation, for each check on its own. */
public record SubsetMethod(long samples, long seed) implements SamplingMethod {
  /** The levels that progress reckons with. */
  private static final int LEVELS = 5;

  @Override
  public String name() {
    return "subset";
  }

  @Override
  public long cost() {
    return LEVELS * SamplingMethod.super.cost();
  }

  @Override
  public @Nullable String objection(Analysis analysis, Case situation) {
    long most = SubsetSimulation.mostSamples(situation.variables().all().size());
    return samples > most
        ? "subset keeps a level in memory, so with these variables 'samples' must be at most "
            + most
        : null;
  }

  @Override
  public List<Result> analyse(
      Analysis analysis, List<Check> checks, PreparedCase prepared, Execution execution) {
    return execution.map(
        checks,
        check ->
            execution.simulate(
                cost(),
                LEVELS * samples,
                workers -> sample(analysis, check, prepared, execution, workers)));
  }

  Result sample(
      Analysis analysis, Check check, PreparedCase prepared, Execution execution, Workers workers) {
    Finding obstacle = SampledModel.obstacle(check.limit().margin(), prepared);
    if (obstacle != null) {
      return new Result(analysis, prepared.situation(), check, obstacle, 0, List.of());
    }
    SampledModel model =
        new SampledModel(
            prepared, List.of(new Nearness(prepared, execution).of(check.limit())), execution);
    return Estimates.result(
        analysis,
        prepared.situation(),
        check,
        new SubsetSimulation(samples, seed).run(model.simulation(workers)),
        null,
        0);
  }
}
