package org.betaframe.engine.method;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.Posterior;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.SampledModel;
import org.betaframe.engine.evaluate.Subspace;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.Findings;
import org.betaframe.reliability.sampling.Evidence;
import org.betaframe.reliability.sampling.WeightedSampling;
import org.betaframe.reliability.simulation.Model;
import org.betaframe.reliability.simulation.RandomStream;
import org.betaframe.reliability.updating.Mass;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.check.Limit;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Range;
import org.betaframe.study.finding.Sampling;
import org.betaframe.study.variable.Variables;
import org.jspecify.annotations.Nullable;

/**
 * β over a service life in which some variables are drawn anew each year, and the others keep their
 * values.
 *
 * <p>A task finds the probability that one check first fails in one year. It samples around the
 * likeliest failures of that year, and a sample counts if the check survives each earlier year
 * under values that are drawn for it.
 *
 * @param survived how many of the first years are known to have passed without failure
 * @param renewed the names of variables or of their groups
 * @param age the let that counts the years, which the case holds as a variable; null if nothing
 *     ages
 * @param samples for each year
 */
public record LifetimeMethod(
    int years, int survived, List<String> renewed, @Nullable String age, long samples, long seed)
    implements SamplingMethod<LifetimeMethod.Year, LifetimeMethod.FirstFailure> {
  /** One year of one limit, or of that limit with the effects that its formula leaves out. */
  public record Year(int limit, int year, boolean withNeglected) {}

  /**
   * The probability of first failing in a year, times the mass of the observations.
   *
   * @param aimed false if no likeliest failure was found, so that the samples cover the whole law
   */
  public record FirstFailure(
      Mass mass,
      Mass whole,
      boolean aimed,
      Sampling counts,
      long searched,
      List<String> warnings,
      Finding.@Nullable NoAnswer obstacle) {}

  @Override
  public String name() {
    return "lifetime";
  }

  @Override
  public boolean hasOwnPeriod() {
    return true;
  }

  @Override
  public long cost() {
    return years * (1 + samples * years / (4 * SAMPLES_A_UNIT));
  }

  private BitSet renewedAmong(Variables variables) {
    BitSet all = new BitSet();
    renewed.forEach(name -> all.or(variables.named(name)));
    return all;
  }

  @Override
  public @Nullable String objection(Analysis analysis, Case studyCase) {
    Variables variables = studyCase.variables();
    BitSet all = renewedAmong(variables);
    BitSet linked = variables.joint().linkedWith(all);
    linked.andNot(all);
    if (!linked.isEmpty()) {
      return "a renewed variable is correlated with "
          + variables.all().get(linked.nextSetBit(0)).name()
          + ", which keeps its value; write it as the product of a part that lasts and a part that is renewed";
    }
    return studyCase.model().observations().change(all, variables.joint())
        ? "a renewed variable was observed, but it has another value each year; give the scenario of the observation a variable or a let of its own"
        : null;
  }

  @Override
  public Rounds<Year, FirstFailure> split(AnalysisInput input) {
    List<Year> tasks = new ArrayList<>();
    for (int limit = 0; limit < input.limits().size(); limit++) {
      boolean simplified = input.limits().get(limit).limit().neglect() != null;
      for (int pass = 0; pass < (simplified ? 2 : 1); pass++) {
        for (int year = 1; year <= years; year++) {
          tasks.add(new Year(limit, year, pass == 1));
        }
      }
    }
    List<FirstFailure> found = new ArrayList<>();
    return new Rounds<>() {
      @Override
      public List<Year> next() {
        return found.isEmpty() ? tasks : List.of();
      }

      @Override
      public void merge(List<FirstFailure> partials) {
        found.addAll(partials);
      }

      @Override
      public Findings findings() {
        List<Answer> answers = new ArrayList<>();
        for (int from = 0; from < found.size(); from += years) {
          Answer answer = new LifeTable(found.subList(from, from + years), survived).answer();
          answers.add(
              tasks.get(from).withNeglected
                  ? LifeTable.withNeglected(answers.remove(answers.size() - 1), answer)
                  : answer);
        }
        return Findings.of(answers);
      }
    };
  }

  @Override
  public Function<Year, FirstFailure> worker(
      AnalysisInput input, PreparedCase prepared, Execution execution) {
    return task -> {
      Limit limit = input.limits().get(task.limit).limit();
      FirstFailure found =
          sample(
              task.withNeglected ? limit.withNeglected() : limit, task.year, prepared, execution);
      execution.finished(task.withNeglected ? 0 : cost() / years);
      return found;
    };
  }

  private FirstFailure sample(Limit limit, int year, PreparedCase prepared, Execution execution) {
    List<Expr> margin = List.of(limit.margin());
    Posterior posterior = prepared.posterior(margin, execution);
    Finding.NoAnswer obstacle =
        posterior.obstacle() != null
            ? posterior.obstacle()
            : SampledModel.obstacle(limit.margin(), prepared);
    if (obstacle != null) {
      return new FirstFailure(
          Mass.CERTAIN,
          Mass.CERTAIN,
          false,
          new Sampling(0, 0, 0, 0, new Range(0, 1), List.of()),
          0,
          List.of(),
          obstacle);
    }
    Subspace whole = posterior.around(margin);
    int clock = age == null ? -1 : prepared.variables().named(age).nextSetBit(0);
    Subspace random = clock < 0 ? whole : whole.holding(clock, year);
    ConditionalFailure failure =
        new ConditionalFailure(limit, random, posterior, prepared, execution, false);
    Model first =
        new History(
            new SampledModel(prepared, margin, whole, execution).model(),
            whole,
            random,
            clock,
            year,
            renewedAmong(prepared.variables()),
            prepared.variables(),
            new RandomStream(seed, 2L * year + 1));
    WeightedSampling sampling =
        new WeightedSampling(failure.draws(new RandomStream(seed, 2L * year)), first, 1);
    sampling.reach(samples);
    Evidence evidence = sampling.evidence(0, List.of(), Mass.CERTAIN);
    return new FirstFailure(
        sampling.mass(0, true),
        posterior.whole(),
        !failure.peaks().isEmpty(),
        new Sampling(
            samples,
            evidence.failures(),
            evidence.nonPhysical(),
            evidence.undefined(),
            new Range(0, 1),
            List.of()),
        failure.evaluations(),
        failure.warnings(),
        null);
  }
}
