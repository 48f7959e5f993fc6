package org.betaframe.engine.method;

import java.util.List;
import org.betaframe.engine.evaluate.Evaluator;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.SampledModel;
import org.betaframe.engine.evaluate.Subspace;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.BySlices;
import org.betaframe.engine.task.Findings;
import org.betaframe.engine.task.NamedLimit;
import org.betaframe.engine.task.Procedure;
import org.betaframe.reliability.correction.FailureRegion;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.sampling.Estimate;
import org.betaframe.reliability.sampling.ImportanceSampling;
import org.betaframe.reliability.simulation.Workers;
import org.betaframe.study.check.Composition;
import org.betaframe.study.finding.Answer;

/** Importance sampling around every design point of each check. */
public record ImportanceMethod(long samples, long seed)
    implements SamplingMethod<BySlices.Slice, Findings>, BySlices {
  @Override
  public Procedure<?, ?> givenObservations() {
    return new ConditionalMethod(ConditionalMethod.Way.AIMED, samples, seed);
  }

  @Override
  public String name() {
    return "importance_sampling";
  }

  @Override
  public boolean needsDesignPoint() {
    return true;
  }

  @Override
  public int sliceSize() {
    return 1;
  }

  @Override
  public Findings analyse(
      Slice slice, AnalysisInput input, PreparedCase prepared, Execution execution) {
    NamedLimit check = input.limits().get(slice.from());
    return Findings.of(
        List.of(
            execution.<Answer>simulate(
                cost(), samples, workers -> sample(check, prepared, execution, workers))));
  }

  private Answer sample(
      NamedLimit check, PreparedCase prepared, Execution execution, Workers workers) {
    Composition system = check.limit().system();
    Evaluator evaluator = prepared.newQuickEvaluator();
    // The failure region of a plain series is the union of its parts'. Any other is searched whole.
    List<Approximation.Part> parts =
        system != null && (system.parallel() || system.isNested())
            ? List.of(Approximation.whole(check.limit(), prepared, evaluator, execution))
            : Approximation.parts(
                check.limit(),
                new Subspace(prepared.variables(), check.margin()),
                prepared,
                evaluator,
                execution,
                true);
    long evaluations = parts.stream().mapToLong(part -> part.search().evaluations()).sum();
    for (Approximation.Part part : parts) {
      if (part.points().isEmpty()) {
        return LastResort.instead(
            Answer.of(part.search().failure(), evaluations),
            check,
            part.search().sawBothSides(),
            prepared,
            execution);
      }
    }
    Search.Found governing = parts.get(0).points().get(0);
    List<Search.Found> points =
        governing.beta() <= 0
            ? parts.get(0).points()
            : parts.stream()
                .flatMap(part -> part.search().regions(part.points()).stream())
                .map(FailureRegion::point)
                .toList();
    Estimate estimate =
        new ImportanceSampling(samples, seed)
            .run(
                new SampledModel(prepared, List.of(check.limit().margin()), execution)
                    .simulation(workers),
                points);
    return Estimates.answer(
        estimate, system == null ? parts.get(0).search().describe(governing) : null, evaluations);
  }
}
