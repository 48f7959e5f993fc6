package org.betaframe.study.run;

import java.util.List;
import org.betaframe.reliability.correction.FailureRegion;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.sampling.Estimate;
import org.betaframe.reliability.sampling.ImportanceSampling;
import org.betaframe.reliability.simulation.Workers;
import org.betaframe.study.Analysis;
import org.betaframe.study.check.Check;
import org.betaframe.study.check.Composition;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.Result;

/** Importance sampling around every design point of each check. */
public record ImportanceMethod(long samples, long seed) implements SamplingMethod {
  @Override
  public String name() {
    return "importance_sampling";
  }

  @Override
  public List<Result> analyse(
      Analysis analysis, List<Check> checks, PreparedCase prepared, Execution execution) {
    return execution.map(
        checks,
        check ->
            execution.simulate(
                cost(), samples, workers -> sample(analysis, check, prepared, execution, workers)));
  }

  private Result sample(
      Analysis analysis, Check check, PreparedCase prepared, Execution execution, Workers workers) {
    Composition system = check.limit().system();
    Evaluator evaluator = prepared.newQuickEvaluator();
    // The failure region of a plain series is the union of its parts'. Any other is searched whole.
    List<Approximation.Part> parts =
        system != null && (system.parallel() || system.isNested())
            ? List.of(Approximation.whole(check, prepared, evaluator, execution))
            : Approximation.parts(check, prepared, evaluator, execution, true);
    long evaluations = parts.stream().mapToLong(part -> part.search().evaluations()).sum();
    for (Approximation.Part part : parts) {
      if (part.points().isEmpty()) {
        Finding.NoAnswer failure = part.search().failure();
        Result failed =
            new Result(analysis, prepared.situation(), check, failure, evaluations, List.of());
        return LastResort.instead(failed, part.search().sawBothSides(), prepared, execution);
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
    return Estimates.result(
        analysis,
        prepared.situation(),
        check,
        estimate,
        system == null ? parts.get(0).search().describe(governing) : null,
        evaluations);
  }
}
