package org.betaframe.engine.search;

import java.util.List;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.SampledModel;
import org.betaframe.engine.evaluate.SampledValues;
import org.betaframe.reliability.distribution.Interval;
import org.betaframe.reliability.sampling.WeightedSampling;
import org.betaframe.reliability.sampling.WeightedValues;
import org.betaframe.study.CaseModel;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Operation;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Status;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.observation.Observation;
import org.betaframe.study.observation.Observations;
import org.betaframe.study.question.Statistic;
import org.betaframe.study.variable.Variable;

/**
 * The mean, the deviation or a quantile of a formula: exact for a variable whose law is known, and
 * else from samples.
 */
record SampledFigures(
    Statistic question, CaseModel model, QuestionResolver resolver, Execution execution) {
  /** As a multiple of the samples that check one result on a save. */
  private static final int SAMPLES = 16;

  /** A figure whose interval reaches farther than this share of the deviation is rough. */
  private static final double ROUGH = 0.05;

  double answer() {
    Expr formula = question.formula();
    PreparedCase prepared = new PreparedCase(model.with(question.frame()));
    if (formula.operation() instanceof Operation.Variable own
        && model.bearingOn(formula).isEmpty()) {
      double probability = prepared.probabilityOfObservations(formula, execution);
      if (probability < Observation.SURPRISING) {
        resolver.warn(Observations.doubt(probability));
      }
      Variable variable = model.variables().all().get(own.index());
      return switch (question.measure()) {
        case MEAN -> variable.mean();
        case DEVIATION -> variable.standardDeviation();
        case QUANTILE -> variable.fractile(question.probability());
      };
    }
    if (formula.readsFrame()
        || model.bearingOn(formula).stream()
            .anyMatch(each -> each.formula().readsFrame() && !each.frame().solver().isLinear())) {
      resolver.startSearch();
    }
    SampledValues samples = new SampledValues(prepared, List.of(formula), execution);
    Finding.NoAnswer obstacle =
        samples.posterior().obstacle() != null
            ? samples.posterior().obstacle()
            : SampledModel.obstacle(formula, prepared);
    if (obstacle != null) {
      throw new UndefinedException(obstacle.status(), obstacle.reason());
    }
    return figure(
        samples
            .columns(
                SAMPLES
                    * Math.min(
                        prepared.affordableSamples(formula),
                        samples.posterior().affordableSamples()),
                1)
            .get(0));
  }

  private double figure(SampledValues.Column column) {
    WeightedValues values = column.values();
    if (values.effective() < WeightedSampling.FEW) {
      throw new UndefinedException("too few samples have a value and fit what was observed");
    }
    WeightedValues.Figure figure =
        switch (question.measure()) {
          case MEAN -> values.mean();
          case DEVIATION -> values.deviation();
          case QUANTILE -> values.quantile(question.probability());
        };
    Interval interval = figure.interval();
    if (Double.isInfinite(interval.upper() - interval.lower())) {
      throw new UndefinedException(
          Status.NOT_CONVERGED,
          "the samples do not reach so far into the tail; write a check, and solve for its β");
    }
    column.warnings().forEach(resolver::warn);
    if (interval.upper() - interval.lower() > 2 * ROUGH * values.deviation().value()) {
      resolver.warn(
          "it rests on a sampled figure whose 95 % interval is "
              + question.unit().format(interval.lower())
              + " to "
              + question.unit().format(interval.upper()));
    }
    return figure.value();
  }
}
