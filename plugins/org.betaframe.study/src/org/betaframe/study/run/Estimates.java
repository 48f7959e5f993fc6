package org.betaframe.study.run;

import java.util.List;
import java.util.Map;
import org.betaframe.reliability.Interval;
import org.betaframe.reliability.sampling.Estimate;
import org.betaframe.reliability.sampling.Evidence;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.check.Check;
import org.betaframe.study.result.Basis;
import org.betaframe.study.result.DesignPoint;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.Range;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Sampling;
import org.betaframe.study.result.Status;
import org.betaframe.study.unit.Figures;
import org.jspecify.annotations.Nullable;

/** Turns what a sampling method found into a result. */
final class Estimates {
  private Estimates() {}

  /** {@code searched} counts the evaluations that found the design point, if there is one. */
  static Result result(
      Analysis analysis,
      Case situation,
      Check check,
      Estimate estimate,
      @Nullable DesignPoint point,
      long searched) {
    Evidence evidence = estimate.evidence();
    Range interval = range(estimate.interval());
    Finding finding;
    if (estimate instanceof Estimate.Estimated found) {
      finding = new Finding.Reliability(found.beta(), found.pf(), point);
    } else if (estimate instanceof Estimate.NoFailures) {
      finding =
          new Finding.NoAnswer(
              Status.NO_FAILURES,
              "none of "
                  + evidence.samples()
                  + " samples failed, so with 95 % confidence pf < "
                  + Figures.significant(interval.upper(), 3)
                  + " and β > "
                  + Figures.fixed(interval.leastBeta(), 2));
    } else if (estimate instanceof Estimate.NoSurvivors) {
      finding =
          new Finding.NoAnswer(
              Status.NO_SURVIVORS,
              "all "
                  + evidence.samples()
                  + " samples failed, so with 95 % confidence 1 − pf < "
                  + Figures.significant(1 - interval.lower(), 3)
                  + " and β < "
                  + Figures.fixed(interval.greatestBeta(), 2));
    } else {
      finding =
          new Finding.NoAnswer(Status.NOT_CONVERGED, ((Estimate.Inconclusive) estimate).reason());
    }
    Sampling sampling =
        new Sampling(
            evidence.samples(),
            evidence.failures(),
            evidence.nonPhysical(),
            evidence.undefined(),
            interval,
            evidence.history().stream()
                .map(step -> new Sampling.Step(step.samples(), step.pf(), range(step.interval())))
                .toList());
    return new Result(
        analysis,
        situation,
        check,
        finding,
        evidence.samples() + searched,
        evidence.warnings(),
        new Basis(sampling, List.of(), null, Map.of(), List.of()));
  }

  static Range range(Interval interval) {
    return new Range(interval.lower(), interval.upper());
  }
}
