package org.betaframe.reliability.sampling;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.reliability.distribution.Interval;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.simulation.RandomStream;
import org.betaframe.reliability.simulation.Simulation;

/**
 * Importance sampling of one limit state around its design points. If the median point fails, it
 * estimates the probability of survival, which is then the rare event.
 *
 * @param samples the number of evaluations, over all design points together
 */
public record ImportanceSampling(long samples, long seed) {
  private static final int BLOCK = 256;

  public ImportanceSampling {
    Simulation.checkSamples(samples, 100, 1_000_000_000_000L);
  }

  /**
   * Estimates pf of the model's first output.
   *
   * @param points as {@link org.betaframe.reliability.form.DesignPoints#all()} gives them, the
   *     governing one first, in the same joint law as the simulation
   */
  public Estimate run(Simulation simulation, List<Search.Found> points) {
    List<double[]> centres = points.stream().map(found -> found.point().standard()).toList();
    if (centres.isEmpty()) {
      return new Estimate.Inconclusive(
          "importance sampling needs a design point and none was found; use subset or monte_carlo",
          new Tally().evidence(List.of(), List.of()));
    }
    if (centres.stream().anyMatch(centre -> centre.length != simulation.joint().dimension())) {
      throw new IllegalArgumentException(
          "the design points belong to other variables than the model");
    }
    Mixture mixture = new Mixture(centres);
    boolean survival = points.get(0).beta() < 0;
    long blocks = (samples + BLOCK - 1) / BLOCK;
    Milestones milestones = new Milestones(blocks);
    Weights total = new Weights(mixture.logUnit(), survival);
    List<Evidence.Checkpoint> history = new ArrayList<>();
    simulation.run(
        blocks,
        (index, evaluator) -> {
          RandomStream random = new RandomStream(seed, index);
          Weights block = new Weights(mixture.logUnit(), survival);
          double[] u = new double[simulation.joint().dimension()];
          for (long i = index * BLOCK; i < Math.min(samples, (index + 1) * BLOCK); i++) {
            mixture.draw(random, u);
            evaluator.atStandard(u);
            if ((block.tally.count(evaluator, 0) > 0) == survival) {
              block.add(mixture.weight(u));
            }
          }
          return block;
        },
        block -> {
          total.add(block);
          if ((milestones.pass() || total.tally.samples() == samples) && total.isUsable()) {
            history.add(
                new Evidence.Checkpoint(total.tally.samples(), total.pf(), total.interval()));
          }
          simulation.reportProgress(total.tally.samples());
          return true;
        });
    return total.estimate(history);
  }

  /** The weights of the samples in the rare event. */
  private static final class Weights {
    private final Tally tally = new Tally();
    private final double logUnit;
    private final boolean survival;
    private double sum;
    private double squares;

    Weights(double logUnit, boolean survival) {
      this.logUnit = logUnit;
      this.survival = survival;
    }

    void add(double weight) {
      sum += weight;
      squares += weight * weight;
    }

    void add(Weights other) {
      tally.add(other.tally);
      sum += other.sum;
      squares += other.squares;
    }

    boolean isUsable() {
      return squares > 0 && Double.isFinite(squares) && logRare() < 0;
    }

    double logRare() {
      return logUnit + Math.log(sum / tally.samples());
    }

    double pf() {
      return survival ? -Math.expm1(logRare()) : Math.exp(logRare());
    }

    double rareCov() {
      return Math.sqrt(Math.max(0, squares / sum / sum - 1.0 / tally.samples()));
    }

    /** Symmetric in the logarithm, for a sum of weights is skewed to the right. */
    Interval interval() {
      double lower = Math.exp(logRare() - Interval.Z95 * rareCov());
      double upper = Math.min(1, Math.exp(logRare() + Interval.Z95 * rareCov()));
      return survival ? new Interval(1 - upper, 1 - lower) : new Interval(lower, upper);
    }

    Estimate estimate(List<Evidence.Checkpoint> history) {
      if (!isUsable() || tally.failures() == 0 || tally.failures() == tally.samples()) {
        return new Estimate.Inconclusive(
            "the samples around the design points do not bear them out; use subset or monte_carlo",
            tally.evidence(history, List.of()));
      }
      List<String> warnings =
          sum * sum / squares >= WeightedSampling.FEW
              ? List.of()
              : List.of(
                  "a few samples carry most of the weight, so the interval may be too narrow; use more samples, or subset");
      double u = StandardNormal.quantileOfLog(logRare());
      double cov = survival ? rareCov() * Math.exp(logRare()) / pf() : rareCov();
      return new Estimate.Estimated(
          pf(), survival ? u : -u, interval(), cov, tally.evidence(history, warnings));
    }
  }
}
