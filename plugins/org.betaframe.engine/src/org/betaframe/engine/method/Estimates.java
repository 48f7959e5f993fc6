package org.betaframe.engine.method;

import org.betaframe.reliability.distribution.Interval;
import org.betaframe.reliability.sampling.Estimate;
import org.betaframe.reliability.sampling.Evidence;
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Basis;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Range;
import org.betaframe.study.finding.Sampling;
import org.betaframe.study.finding.Status;
import org.betaframe.study.unit.Figures;
import org.jspecify.annotations.Nullable;

/** Turns what a sampling method found into an answer. */
final class Estimates {
  private Estimates() {}

  /** {@code searched} counts the evaluations that found the design point, if there is one. */
  static Answer answer(Estimate estimate, @Nullable DesignPoint point, long searched) {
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
    return new Answer(
        finding, evidence.samples() + searched, evidence.warnings(), Basis.sampled(sampling));
  }

  static Range range(Interval interval) {
    return new Range(interval.lower(), interval.upper());
  }
}
