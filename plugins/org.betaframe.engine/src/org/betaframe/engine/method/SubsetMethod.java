package org.betaframe.engine.method;

import java.util.List;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.SampledModel;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.BySlices;
import org.betaframe.engine.task.Findings;
import org.betaframe.engine.task.Procedure;
import org.betaframe.reliability.sampling.SubsetSimulation;
import org.betaframe.reliability.simulation.Workers;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.check.Limit;
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Finding;
import org.jspecify.annotations.Nullable;

/** Subset simulation, for each check on its own. */
public record SubsetMethod(long samples, long seed)
    implements SamplingMethod<BySlices.Slice, Findings>, BySlices {
  /** The levels that progress reckons with. */
  private static final int LEVELS = 5;

  @Override
  public Procedure<?, ?> givenObservations() {
    return new ConditionalMethod(ConditionalMethod.Way.SUBSET, samples, seed);
  }

  @Override
  public String name() {
    return "subset";
  }

  @Override
  public long cost() {
    return LEVELS * SamplingMethod.super.cost();
  }

  @Override
  public @Nullable String objection(Analysis analysis, Case studyCase) {
    long most = SubsetSimulation.mostSamples(studyCase.variables().all().size());
    return samples > most
        ? "subset keeps a level in memory, so with these variables 'samples' must be at most "
            + most
        : null;
  }

  @Override
  public int sliceSize() {
    return 1;
  }

  @Override
  public Findings analyse(
      Slice slice, AnalysisInput input, PreparedCase prepared, Execution execution) {
    Limit limit = input.limits().get(slice.from()).limit();
    return Findings.of(
        List.of(
            execution.<Answer>simulate(
                cost(), LEVELS * samples, workers -> sample(limit, prepared, execution, workers))));
  }

  Answer sample(Limit limit, PreparedCase prepared, Execution execution, Workers workers) {
    Finding obstacle = SampledModel.obstacle(limit.margin(), prepared);
    if (obstacle != null) {
      return Answer.of(obstacle, 0);
    }
    SampledModel model =
        new SampledModel(prepared, List.of(new Nearness(prepared, execution).of(limit)), execution);
    return Estimates.answer(
        new SubsetSimulation(samples, seed).run(model.simulation(workers)), null, 0);
  }
}
