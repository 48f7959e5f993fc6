package org.betaframe.reliability.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.betaframe.reliability.Messages;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.simulation.Evaluator;
import org.betaframe.reliability.simulation.RandomStream;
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

  /** One estimate for each output of the model. */
  public List<Estimate> run(Simulation simulation) {
    List<Frequency> frequencies =
        Stream.generate(() -> new Frequency(isStratified())).limit(simulation.outputs()).toList();
    Milestones milestones = new Milestones(blocks());
    AtomicLong done = new AtomicLong();
    simulation.run(
        blocks(),
        (index, evaluator) -> sample(simulation, index, evaluator),
        tallies -> {
          for (int k = 0; k < tallies.length; k++) {
            frequencies.get(k).add(tallies[k]);
          }
          boolean last =
              done.addAndGet(tallies[0].samples()) == samples
                  || (targetCov > 0
                      && frequencies.stream().allMatch(f -> f.isAsPreciseAs(targetCov)));
          if (milestones.pass() || last) {
            frequencies.forEach(Frequency::checkpoint);
          }
          simulation.reportProgress(done.get());
          return !last;
        });
    return frequencies.stream().map(frequency -> frequency.estimate(targetCov)).toList();
  }

  private boolean isStratified() {
    return design == Design.LATIN_HYPERCUBE;
  }

  private long blocks() {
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

  private Tally[] sample(Simulation simulation, long block, Evaluator evaluator) {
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
      for (int s = 0; s < count; s++) {
        for (int i = 0; i < u.length; i++) {
          u[i][s] =
              isStratified() ? inStratum(strata[i][first + s], size, random) : random.normal();
        }
      }
      evaluator.evaluateRows(count);
      for (int k = 0; k < tallies.length; k++) {
        tallies[k].count(rows.values()[k], rows.nonPhysical()[k], count);
      }
    }
    return tallies;
  }

  /** Counts from the nearer end, so that the probability never rounds to 1. */
  private static double inStratum(int stratum, int strata, RandomStream random) {
    int mirrored = strata - 1 - stratum;
    double u = StandardNormal.quantile((Math.min(stratum, mirrored) + random.uniform()) / strata);
    return stratum <= mirrored ? u : -u;
  }
}
