package org.betaframe.engine.method;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.Posterior;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.SampledModel;
import org.betaframe.engine.evaluate.Subspace;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.BySlices;
import org.betaframe.engine.task.Findings;
import org.betaframe.engine.task.NamedLimit;
import org.betaframe.reliability.distribution.Interval;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.sampling.Estimate;
import org.betaframe.reliability.sampling.Evidence;
import org.betaframe.reliability.sampling.WeightedSampling;
import org.betaframe.reliability.simulation.RandomStream;
import org.betaframe.reliability.updating.Mass;
import org.betaframe.reliability.updating.Peak;
import org.betaframe.study.check.Limit;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Finding;

/**
 * A method as it treats checks on which observations bear: pf is the integral of the likelihood
 * over the failure domain, divided by that over the whole space.
 *
 * @param samples ignored for a first-order answer
 */
record ConditionalMethod(Way way, long samples, long seed) implements BySlices {
  /** How the integral over the failure domain is found. */
  enum Way {
    /** By tangents, if a few samples bear them out; and else by more of those samples. */
    FIRST_ORDER,
    AIMED,
    CRUDE,
    SUBSET
  }

  private static final int FIRST_SAMPLES = 256;

  /**
   * A first-order β stands if it is this near the sampled one, whose interval reaches at most 1.5
   * times as far.
   */
  private static final double AGREEMENT = 0.03;

  @Override
  public int sliceSize() {
    return way == Way.CRUDE ? Integer.MAX_VALUE : 1;
  }

  @Override
  public Findings analyse(
      Slice slice, AnalysisInput input, PreparedCase prepared, Execution execution) {
    List<NamedLimit> checks = slice.of(input.limits());
    Answer[] answers = new Answer[checks.size()];
    Map<Posterior, List<Integer>> open = new LinkedHashMap<>();
    for (int i = 0; i < answers.length; i++) {
      Expr margin = checks.get(i).margin();
      Posterior posterior = prepared.posterior(List.of(margin), execution);
      Finding.NoAnswer obstacle =
          posterior.obstacle() != null
              ? posterior.obstacle()
              : SampledModel.obstacle(margin, prepared);
      if (obstacle != null) {
        answers[i] = Answer.of(obstacle, 0);
      } else if (posterior.knowsPositive(margin, prepared.model().frameModel())) {
        answers[i] = LastResort.certain("it was observed to survive just this", 0);
      } else {
        open.computeIfAbsent(posterior, unused -> new ArrayList<>()).add(i);
      }
    }
    open.forEach(
        (posterior, places) -> {
          List<Limit> limits = places.stream().map(i -> checks.get(i).limit()).toList();
          List<Answer> found =
              way == Way.CRUDE
                  ? crude(limits, posterior, prepared, execution)
                  : List.of(alone(limits.get(0), posterior, prepared, execution));
          for (int k = 0; k < limits.size(); k++) {
            answers[places.get(k)] =
                input.scrutinised()
                    ? withNeglected(found.get(k), limits.get(k), prepared, execution)
                    : found.get(k);
          }
        });
    execution.finished(answers.length * (1 + samples / SamplingMethod.SAMPLES_A_UNIT));
    return Findings.of(List.of(answers));
  }

  private Answer alone(
      Limit limit, Posterior posterior, PreparedCase prepared, Execution execution) {
    if (way == Way.SUBSET) {
      return new ConditionalSubset(samples, seed).answer(limit, posterior, prepared, execution);
    }
    Subspace subspace = posterior.around(List.of(limit.margin()));
    ConditionalFailure failure =
        new ConditionalFailure(limit, subspace, posterior, prepared, execution, true);
    int affordable =
        Math.min(prepared.affordableSamples(limit.margin()), posterior.affordableSamples());
    if (failure.peaks().isEmpty()
        && !failure.isTurned()
        && affordable >= LastResort.LEAST_SAMPLES) {
      return new ConditionalSubset(affordable, seed)
          .answer(limit, posterior, prepared, execution)
          .with(null, failure.evaluations())
          .withWarning(
              "no point was found that fails and fits what was observed, so this is from subset simulation");
    }
    WeightedSampling sampling =
        new WeightedSampling(
            failure.draws(new RandomStream(seed, 0)),
            new SampledModel(prepared, List.of(limit.margin()), subspace, execution).model(),
            1);
    Mass whole = way == Way.AIMED ? posterior.whole(samples, seed, execution) : posterior.whole();
    Function<List<Evidence.Checkpoint>, Estimate> estimate =
        history ->
            failure.peaks().isEmpty()
                ? sampling.share(0, history)
                : sampling.aimed(0, !failure.isTurned(), whole, history);
    double firstOrder = firstOrder(failure, posterior);
    long most = way == Way.AIMED ? samples : 4L * affordable;
    List<Evidence.Checkpoint> history = new ArrayList<>();
    Answer answer = null;
    while (answer == null) {
      sampling.reach(Math.min(most, Math.max(FIRST_SAMPLES, 2 * sampling.samples())));
      boolean done = sampling.samples() == most;
      if (estimate.apply(history) instanceof Estimate.Estimated found) {
        history.add(new Evidence.Checkpoint(sampling.samples(), found.pf(), found.interval()));
        double width = halfWidth(found);
        boolean sound =
            way == Way.FIRST_ORDER
                && sampling.mass(0, !failure.isTurned()).effective() >= WeightedSampling.FEW;
        if (sound && width <= 1.5 * AGREEMENT && Math.abs(found.beta() - firstOrder) <= AGREEMENT) {
          answer =
              Answer.of(
                  new Finding.Reliability(
                      firstOrder, StandardNormal.cdf(-firstOrder), failure.point()),
                  sampling.samples() + failure.evaluations());
        }
        done |= sound && width <= AGREEMENT;
      }
      if (done && answer == null) {
        answer = Estimates.answer(estimate.apply(history), failure.point(), failure.evaluations());
      }
    }
    return failure.warnings().stream()
        .reduce(answer, Answer::withWarning, (first, second) -> second);
  }

  /** Of the interval of β, from the slope of Φ, which holds where pf rounds to 0 or 1 too. */
  private static double halfWidth(Estimate.Estimated found) {
    return Interval.Z95
        * found.cov()
        * Math.exp(StandardNormal.logCdf(-found.beta()) - StandardNormal.logDensity(found.beta()));
  }

  /** NaN if there is no such figure. */
  private static double firstOrder(ConditionalFailure failure, Posterior posterior) {
    double log = Peak.logMassOf(failure.peaks()) - posterior.firstOrder();
    return log < 0 ? (failure.isTurned() ? 1 : -1) * StandardNormal.quantileOfLog(log) : Double.NaN;
  }

  /** One set of samples serves all limits. */
  private List<Answer> crude(
      List<Limit> limits, Posterior posterior, PreparedCase prepared, Execution execution) {
    List<Expr> margins = limits.stream().map(Limit::margin).toList();
    Subspace subspace = posterior.around(margins);
    WeightedSampling sampling =
        new WeightedSampling(
            posterior.draws(subspace, new RandomStream(seed, 0), execution),
            new SampledModel(prepared, margins, subspace, execution).model(),
            margins.size());
    sampling.reach(samples);
    return IntStream.range(0, margins.size())
        .mapToObj(k -> Estimates.answer(sampling.share(k, List.of()), null, 0))
        .toList();
  }

  /** With a caveat if the effects that the limit's formula leaves out lead to failure sooner. */
  private static Answer withNeglected(
      Answer answer, Limit limit, PreparedCase prepared, Execution execution) {
    Limit.Neglect neglect = limit.neglect();
    if (neglect == null || answer.finding().status().isUnanswered()) {
      return answer;
    }
    Limit fuller = neglect.fuller();
    Posterior posterior = prepared.posterior(List.of(limit.margin(), fuller.margin()), execution);
    ConditionalFailure failure =
        new ConditionalFailure(
            fuller,
            posterior.around(List.of(fuller.margin())),
            posterior,
            prepared,
            execution,
            true);
    if (!(firstOrder(failure, posterior) < answer.cautiousBeta() - AGREEMENT)) {
      return answer.with(null, failure.evaluations());
    }
    Answer with =
        new ConditionalMethod(Way.FIRST_ORDER, 0, 0).alone(fuller, posterior, prepared, execution);
    return answer.with(
        Assumptions.neglected(answer, with.cautiousBeta(), with.shownBeta(), List.of(), AGREEMENT),
        with.evaluations());
  }
}
