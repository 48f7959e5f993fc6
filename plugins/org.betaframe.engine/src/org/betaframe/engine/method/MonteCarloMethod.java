package org.betaframe.engine.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.SampledModel;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.Findings;
import org.betaframe.engine.task.Procedure;
import org.betaframe.reliability.sampling.Estimate;
import org.betaframe.reliability.sampling.MonteCarlo;
import org.betaframe.reliability.simulation.Simulation;
import org.betaframe.reliability.simulation.Workers;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Finding;
import org.jspecify.annotations.Nullable;

/**
 * Monte Carlo simulation, in which each sampled frame serves all checks. A task is a range of
 * blocks of samples.
 */
public record MonteCarloMethod(MonteCarlo plan)
    implements SamplingMethod<MonteCarloMethod.Blocks, MonteCarloMethod.Sampled> {
  /** A round has this many tasks at most, so that few threads idle at its end. */
  private static final int TASKS = 64;

  /**
   * A round holds about this many counts at most, so that memory does not grow with the samples.
   */
  private static final int COUNTS = 200_000;

  /**
   * With an early stop, rounds start with this many blocks and grow by a quarter, so that little is
   * sampled in vain.
   */
  private static final int FIRST_ROUND = 8;

  /** From the first block up to but not including the last. */
  public record Blocks(long from, long to) {}

  /**
   * What some blocks showed.
   *
   * @param obstacles why a limit cannot be sampled, by its place; the counts are those of the
   *     others
   */
  public record Sampled(Map<Integer, Finding.NoAnswer> obstacles, List<MonteCarlo.Counts> counts) {}

  @Override
  public Procedure<?, ?> givenObservations() {
    return new ConditionalMethod(ConditionalMethod.Way.CRUDE, samples(), seed());
  }

  @Override
  public String name() {
    return "monte_carlo";
  }

  @Override
  public long samples() {
    return plan.samples();
  }

  @Override
  public long seed() {
    return plan.seed();
  }

  @Override
  public Function<Blocks, Sampled> worker(
      AnalysisInput input, PreparedCase prepared, Execution execution) {
    Map<Integer, Finding.NoAnswer> obstacles = new HashMap<>();
    List<Expr> margins = new ArrayList<>();
    for (int i = 0; i < input.limits().size(); i++) {
      Expr margin = input.limits().get(i).margin();
      Finding.NoAnswer obstacle = SampledModel.obstacle(margin, prepared);
      if (obstacle == null) {
        margins.add(margin);
      } else {
        obstacles.put(i, obstacle);
      }
    }
    if (margins.isEmpty()) {
      return blocks -> new Sampled(obstacles, List.of());
    }
    Simulation simulation =
        new SampledModel(prepared, margins, execution).wideSimulation(Workers.caller());
    double unitsOfABlock = (double) cost() * input.limits().size() / plan.blocks();
    return blocks -> {
      List<MonteCarlo.Counts> counts = new ArrayList<>();
      for (long block = blocks.from; block < blocks.to; block++) {
        counts.add(plan.sample(simulation, block));
        execution.finished((long) (unitsOfABlock * (block + 1)) - (long) (unitsOfABlock * block));
      }
      return new Sampled(obstacles, counts);
    };
  }

  @Override
  public Rounds<Blocks, Sampled> split(AnalysisInput input) {
    return new Sampler(plan, input.limits().size());
  }

  private static final class Sampler implements Rounds<Blocks, Sampled> {
    private final MonteCarlo plan;
    private final int limits;
    private Map<Integer, Finding.NoAnswer> obstacles = Map.of();
    private MonteCarlo.@Nullable Totals totals;
    private long started;

    Sampler(MonteCarlo plan, int limits) {
      this.plan = plan;
      this.limits = limits;
    }

    @Override
    public List<Blocks> next() {
      if (obstacles.size() == limits || (totals != null && totals.isComplete())) {
        return List.of();
      }
      long size = Math.max(TASKS, Math.min(TASKS * TASKS, COUNTS / limits));
      long end =
          Math.min(
              plan.blocks(),
              started
                  + (plan.targetCov() > 0
                      ? Math.min(size, Math.max(FIRST_ROUND, started / 4))
                      : size));
      long step = (end - started + TASKS - 1) / TASKS;
      List<Blocks> tasks = new ArrayList<>();
      for (long from = started; from < end; from += step) {
        tasks.add(new Blocks(from, Math.min(end, from + step)));
      }
      started = end;
      return tasks;
    }

    @Override
    public void merge(List<Sampled> partials) {
      obstacles = partials.get(0).obstacles;
      if (totals == null) {
        totals = plan.new Totals(limits - obstacles.size());
      }
      for (Sampled partial : partials) {
        partial.counts.forEach(totals::add);
      }
    }

    @Override
    public Findings findings() {
      Iterator<Estimate> estimates =
          (totals == null ? List.<Estimate>of() : totals.estimates()).iterator();
      List<Answer> answers = new ArrayList<>();
      for (int i = 0; i < limits; i++) {
        Finding obstacle = obstacles.get(i);
        answers.add(
            obstacle == null
                ? Estimates.answer(estimates.next(), null, 0)
                : Answer.of(obstacle, 0));
      }
      return Findings.of(answers);
    }
  }
}
