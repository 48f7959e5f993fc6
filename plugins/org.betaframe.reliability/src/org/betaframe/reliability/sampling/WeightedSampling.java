package org.betaframe.reliability.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.betaframe.reliability.distribution.Interval;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.simulation.Model;
import org.betaframe.reliability.updating.Draws;
import org.betaframe.reliability.updating.Mass;

/**
 * The failures of a model's outputs among weighted samples. It can be asked at any time, and then
 * go on. For one thread.
 */
public final class WeightedSampling {
  /** With fewer samples' worth of weight than this, the variance itself is a guess. */
  public static final double FEW = 30;

  private final Draws draws;
  private final Model model;
  private final Tally[] tallies;

  /** For each output, of the weights of the survivors and then of the failures. */
  private final double[][] sums;

  private final double[][] squares;
  private long samples;

  public WeightedSampling(Draws draws, Model model, int outputs) {
    this.draws = draws;
    this.model = model;
    tallies = Stream.generate(Tally::new).limit(outputs).toArray(Tally[]::new);
    sums = new double[outputs][2];
    squares = new double[outputs][2];
  }

  public long samples() {
    return samples;
  }

  /** Samples until there are so many in all. */
  public void reach(long count) {
    double[] x = new double[draws.dimension()];
    double[] values = new double[tallies.length];
    boolean[] nonPhysical = new boolean[tallies.length];
    for (; samples < count; samples++) {
      double weight = draws.next(x);
      if (weight == 0) {
        for (Tally tally : tallies) {
          tally.count(1, false);
        }
        continue;
      }
      Arrays.fill(nonPhysical, false);
      model.evaluate(x, values, nonPhysical);
      for (int k = 0; k < tallies.length; k++) {
        int side = tallies[k].count(values[k], nonPhysical[k]) > 0 ? 0 : 1;
        sums[k][side] += weight;
        squares[k][side] += weight * weight;
      }
    }
  }

  /** Of the failures of an output, or of its survivors. */
  public Mass mass(int output, boolean failures) {
    int side = failures ? 1 : 0;
    return Mass.of(draws.logUnit(), sums[output][side], squares[output][side], samples);
  }

  public Evidence evidence(int output, List<Evidence.Checkpoint> history, Mass rare) {
    return tallies[output].evidence(
        history,
        rare.isEmpty() || rare.effective() >= FEW
            ? List.of()
            : List.of(
                "a few samples carry most of the weight, so the interval may be too narrow; use more samples"));
  }

  /**
   * For samples that were aimed at the rarer event.
   *
   * @param whole the mass of the whole space, from other samples
   */
  public Estimate aimed(
      int output, boolean atFailure, Mass whole, List<Evidence.Checkpoint> history) {
    Mass rare = mass(output, atFailure).over(whole);
    return rare.isEmpty() || !(rare.log() < 0)
        ? new Estimate.Inconclusive(
            "the samples around the design points do not bear them out; use subset or monte_carlo",
            evidence(output, history, rare))
        : estimate(rare, atFailure, evidence(output, history, rare));
  }

  /** For samples that cover the whole space: the failures' share of all weight. */
  public Estimate share(int output, List<Evidence.Checkpoint> history) {
    double[] sum = sums[output];
    double all = sum[0] + sum[1];
    int side = sum[1] <= sum[0] ? 1 : 0;
    double share = sum[side] / all;
    Mass rare = mass(output, side == 1);
    Evidence evidence = evidence(output, history, rare);
    if (!(all > 0)) {
      return new Estimate.Inconclusive("no sample fits what was observed", evidence);
    }
    if (rare.isEmpty()) {
      double bound =
          Binomial.boundWithoutFailures((long) Math.max(1, mass(output, side == 0).effective()));
      return side == 1
          ? new Estimate.NoFailures(bound, evidence)
          : new Estimate.NoSurvivors(1 - bound, evidence);
    }
    double variance =
        (Math.pow(1 - share, 2) * squares[output][side] + share * share * squares[output][1 - side])
            / (sum[side] * sum[side]);
    return estimate(new Mass(Math.log(share), variance, rare.effective()), side == 1, evidence);
  }

  /** From the probability of failure, or else of survival. */
  public static Estimate.Estimated estimate(Mass rare, boolean failure, Evidence evidence) {
    Interval interval = rare.interval();
    double pf = failure ? Math.exp(rare.log()) : -Math.expm1(rare.log());
    double u = StandardNormal.quantileOfLog(rare.log());
    double cov = Math.sqrt(rare.variance());
    return failure
        ? new Estimate.Estimated(pf, -u, interval, cov, evidence)
        : new Estimate.Estimated(
            pf,
            u,
            new Interval(1 - interval.upper(), 1 - interval.lower()),
            cov * Math.exp(rare.log()) / pf,
            evidence);
  }
}
