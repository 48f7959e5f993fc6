package org.betaframe.study.run;

import java.util.List;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.sampling.Estimate;
import org.betaframe.reliability.sampling.ImportanceSampling;
import org.betaframe.reliability.simulation.Workers;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.check.Check;
import org.betaframe.study.check.Composition;
import org.betaframe.study.check.Limit;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Status;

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
    Case situation = prepared.situation();
    Evaluator evaluator = prepared.newQuickEvaluator();
    Composition system = check.limit().system();
    // The failure region of a plain series is the union of its parts'. Any other is searched whole.
    Check searched =
        system != null
                && (system.parallel() || system.isNested())
                && prepared.obstacle(check.limit().margin()) == null
            ? new Check(
                check.name(),
                check.subject(),
                Limit.of(Estimates.balanced(check, situation.variables(), evaluator)),
                null,
                check.location())
            : check;
    List<Approximation.Part> parts =
        Approximation.parts(searched, prepared, evaluator, execution, true);
    long evaluations = parts.stream().mapToLong(part -> part.search().evaluations()).sum();
    for (Approximation.Part part : parts) {
      if (part.points().isEmpty()) {
        Finding.NoAnswer failure = part.search().failure();
        String reason =
            failure.status() == Status.NOT_CONVERGED
                ? "importance sampling needs a design point, but " + failure.reason()
                : failure.reason();
        return new Result(
            analysis,
            situation,
            check,
            new Finding.NoAnswer(failure.status(), reason),
            evaluations,
            List.of());
      }
    }
    Search.Found governing = parts.get(0).points().get(0);
    List<Search.Found> points =
        (governing.beta() < 0 ? parts.subList(0, 1) : parts)
            .stream().flatMap(part -> part.points().stream()).toList();
    Estimate estimate =
        new ImportanceSampling(samples, seed)
            .run(
                new SampledModel(prepared, List.of(check.limit().margin()), execution)
                    .simulation(workers),
                points);
    return Estimates.result(
        analysis,
        situation,
        check,
        estimate,
        system == null ? parts.get(0).search().describe(governing) : null,
        evaluations);
  }
}
