package org.betaframe.reliability.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.betaframe.reliability.Messages;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.simulation.RandomStream;
import org.betaframe.reliability.simulation.SampleEvaluator;
import org.betaframe.reliability.simulation.Samples;
import org.betaframe.reliability.simulation.Simulation;

/**
 * Monte Carlo simulation, in which each sample serves all limit states of a model. Memory does not
 * grow with the samples. For a system, let the model add the least (series) or the greatest
 * (parallel) g of its components as one more output.
 *
 * @param samples the number of samples, or the most if there is a target
 * @param targetCov stops once every limit state has 10 failures, 10 survivors and this coefficient
 *     of variation of pf; 0 for no early stop
 */
public record MonteCarlo(long samples, long seed, Design design, double targetCov) {
  /** How the samples are spread. */
  public enum Design {
    INDEPENDENT,
    /**
     * At least 32 independent Latin hypercubes of up to 8192 points (1024 with a target), whose
     * scatter gives the interval.
     */
    LATIN_HYPERCUBE
  }

  private static final int BLOCK = 256;

  public MonteCarlo {
    Simulation.checkSamples(samples, 1, 1_000_000_000_000L);
    if (!(targetCov >= 0 && targetCov < 1)) {
      throw new IllegalArgumentException(
          "the wanted coefficient of variation must lie between 0 and 1, such as 0.05, but is "
              + Messages.number(targetCov));
    }
  }

  /** Independent samples, with no early stop. */
  public static MonteCarlo of(long samples, long seed) {
    return new MonteCarlo(samples, seed, Design.INDEPENDENT, 0);
  }

  public MonteCarlo latinHypercube() {
    return new MonteCarlo(samples, seed, Design.LATIN_HYPERCUBE, targetCov);
  }

  public MonteCarlo stoppingAt(double cov) {
    return new MonteCarlo(samples, seed, design, cov);
  }

  /** What one block of samples showed, for each output. */
  public record Counts(int samples, int[] failures, int[] nonPhysical, int[] undefined) {}

  /** The estimates as they grow, from the counts of the blocks in their order. */
  public final class Totals {
    private final List<Frequency> frequencies;
    private final Milestones milestones = new Milestones(blocks());
    private long done;
    private boolean complete;

    public Totals(int outputs) {
      frequencies = Stream.generate(() -> new Frequency(isStratified())).limit(outputs).toList();
    }

    /** Takes the next block, unless there are enough already. */
    public void add(Counts counts) {
      if (complete) {
        return;
      }
      for (int k = 0; k < frequencies.size(); k++) {
        frequencies
            .get(k)
            .add(
                Tally.of(
                    counts.samples,
                    counts.failures[k],
                    counts.nonPhysical[k],
                    counts.undefined[k]));
      }
      done += counts.samples;
      complete =
          done == samples
              || (targetCov > 0 && frequencies.stream().allMatch(f -> f.isAsPreciseAs(targetCov)));
      if (milestones.pass() || complete) {
        frequencies.forEach(Frequency::checkpoint);
      }
    }

    public boolean isComplete() {
      return complete;
    }

    public List<Estimate> estimates() {
      return frequencies.stream().map(frequency -> frequency.estimate(targetCov)).toList();
    }
  }

  /** One estimate for each output of the model. */
  public List<Estimate> run(Simulation simulation) {
    Totals totals = new Totals(simulation.outputs());
    simulation.run(
        blocks(),
        (index, evaluator) -> sample(simulation, index),
        counts -> {
          totals.add(counts);
          simulation.reportProgress(totals.done);
          return !totals.complete;
        });
    return totals.estimates();
  }

  private boolean isStratified() {
    return design == Design.LATIN_HYPERCUBE;
  }

  /** Into how many blocks the samples are split. Each has a random stream of its own. */
  public long blocks() {
    if (!isStratified()) {
      return (samples + BLOCK - 1) / BLOCK;
    }
    int largest = targetCov > 0 ? 1024 : 8192;
    return Math.max(Math.min(32, samples), (samples + largest - 1) / largest);
  }

  private int size(long block) {
    return (int)
        (isStratified()
            ? samples / blocks() + (block < samples % blocks() ? 1 : 0)
            : Math.min(BLOCK, samples - block * BLOCK));
  }

  /** Samples one block on the calling thread. */
  public Counts sample(Simulation simulation, long block) {
    SampleEvaluator evaluator = simulation.evaluator();
    RandomStream random = new RandomStream(seed, block);
    int size = size(block);
    Samples rows = evaluator.rows();
    double[][] u = rows.x();
    int[][] strata = new int[isStratified() ? u.length : 0][];
    Arrays.setAll(strata, i -> random.permutation(size));
    Tally[] tallies = new Tally[simulation.outputs()];
    Arrays.setAll(tallies, k -> new Tally());
    for (int first = 0; first < size; first += Samples.WIDTH) {
      int count = Math.min(Samples.WIDTH, size - first);
      if (isStratified()) {
        for (int s = 0; s < count; s++) {
          for (int i = 0; i < u.length; i++) {
            u[i][s] = inStratum(strata[i][first + s], size, random);
          }
        }
      } else {
        random.fillNormal(u, count);
      }
      evaluator.evaluateRows(count);
      for (int k = 0; k < tallies.length; k++) {
        tallies[k].count(rows.values()[k], rows.nonPhysical()[k], count);
      }
    }
    return new Counts(
        size,
        column(tallies, Tally::failures),
        column(tallies, Tally::nonPhysical),
        column(tallies, Tally::undefined));
  }

  private static int[] column(Tally[] tallies, ToLongFunction<Tally> count) {
    int[] column = new int[tallies.length];
    for (int k = 0; k < column.length; k++) {
      column[k] = (int) count.applyAsLong(tallies[k]);
    }
    return column;
  }

  /** Counts from the nearer end, so that the probability never rounds to 1. */
  private static double inStratum(int stratum, int strata, RandomStream random) {
    int mirrored = strata - 1 - stratum;
    double u = StandardNormal.quantile((Math.min(stratum, mirrored) + random.uniform()) / strata);
    return stratum <= mirrored ? u : -u;
  }
}
