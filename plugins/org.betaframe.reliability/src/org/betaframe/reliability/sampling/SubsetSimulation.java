package org.betaframe.reliability.sampling;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.simulation.Simulation;

/**
 * Subset simulation of one limit state (Au and Beck 2001), with the adaptive conditional sampling
 * of Papaioannou et al. (2015). It needs neither a design point nor a gradient.
 *
 * <p>Each level holds the worst tenth of the one before, until a tenth of a level fails. The
 * history has one point a level, with the probability of reaching it. The interval comes from the
 * samples' family tree, so it includes the correlation between levels that the usual formula omits.
 *
 * @param samples the samples <em>of each level</em>. Every level after the first costs 0.9 times as
 *     many evaluations, and pf = 1e-k takes about k levels. There are 20 levels at most.
 */
public record SubsetSimulation(long samples, long seed) {
  private static final int MOST_LEVELS = 20;

  /** The numbers that one level may hold in memory. */
  private static final long CAPACITY = 30_000_000;

  public SubsetSimulation {
    Simulation.checkSamples(samples, 100, Long.MAX_VALUE);
  }

  /** The most samples a level may have. */
  public static long mostSamples(int variables) {
    return CAPACITY / (variables + 8);
  }

  /** Estimates pf of the model's first output. */
  public Estimate run(Simulation simulation) {
    return descend(chains(simulation), new ArrayList<>());
  }

  /**
   * An estimate, with a whole level of points of standard space that fail; if none does, that come
   * nearest to it.
   */
  public record Population(Estimate estimate, List<double[]> points) {}

  public Population populate(Simulation simulation) {
    Chains chains = chains(simulation);
    List<Chains.State> deepest = new ArrayList<>();
    Estimate estimate = descend(chains, deepest);
    return new Population(estimate, chains.grow(deepest).stream().map(Chains.State::u).toList());
  }

  private Chains chains(Simulation simulation) {
    Simulation.checkSamples(samples, 100, mostSamples(simulation.joint().dimension()));
    return new Chains(simulation, (int) samples, seed);
  }

  /** {@code deepest} receives the last level's failures, or all of that level if it has none. */
  private Estimate descend(Chains chains, List<Chains.State> deepest) {
    int size = (int) samples;
    List<Chains.State> level = chains.first();
    List<Evidence.Checkpoint> history = new ArrayList<>();
    double reached = 1;
    for (int depth = 1; ; depth++) {
      List<Chains.State> worst = depth < MOST_LEVELS ? worst(level) : List.of();
      List<Chains.State> failed = atOrBelow(level, 0);
      boolean last = failed.size() >= worst.size();
      if (last) {
        deepest.addAll(failed.isEmpty() ? level : failed);
      }
      if (last && depth == 1) {
        return crude(chains.tally());
      }
      if (last && failed.isEmpty()) {
        // Failure lies within the last level, if anywhere.
        double bound =
            Math.min(
                Binomial.boundWithoutFailures(size),
                history.get(history.size() - 1).interval().upper());
        return new Estimate.NoFailures(bound, chains.tally().evidence(history, List.of()));
      }
      List<Chains.State> kept = last ? failed : worst;
      reached *= (double) kept.size() / size;
      Lineage lineage = new Lineage(kept, size);
      history.add(
          new Evidence.Checkpoint(chains.tally().samples(), reached, lineage.interval(reached)));
      if (last) {
        List<String> warnings =
            lineage.isNarrow()
                ? List.of(
                    "the failed samples descend from very few of the first, so the estimate is rough; use more samples")
                : List.of();
        return new Estimate.Estimated(
            reached,
            -StandardNormal.quantile(reached),
            lineage.interval(reached),
            lineage.cov(),
            chains.tally().evidence(history, warnings));
      }
      level = chains.grow(kept);
    }
  }

  /** About the worst tenth. Where g is flat it takes all that are worse, which may be none. */
  private static List<Chains.State> worst(List<Chains.State> level) {
    double[] values = level.stream().mapToDouble(Chains.State::g).sorted().toArray();
    double threshold = values[values.length / 10 - 1];
    return atOrBelow(
        level, threshold < values[values.length - 1] ? threshold : Math.nextDown(threshold));
  }

  private static List<Chains.State> atOrBelow(List<Chains.State> level, double threshold) {
    return level.stream().filter(state -> state.g() <= threshold).toList();
  }

  private static Estimate crude(Tally tally) {
    Frequency frequency = new Frequency(false);
    frequency.add(tally);
    frequency.checkpoint();
    return frequency.estimate(0);
  }
}
