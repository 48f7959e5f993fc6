package org.betaframe.reliability.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.reliability.simulation.RandomStream;
import org.betaframe.reliability.simulation.SampleEvaluator;
import org.betaframe.reliability.simulation.Simulation;

/**
 * Sobol indices of all outputs of a model, by the estimators of Saltelli et al. (2010) and Jansen
 * (1999). Each is a ratio of two means, whose interval comes from the delta method. Memory does not
 * grow with the samples.
 *
 * @param samples the base samples; with n variables each costs n + 2 evaluations
 */
public record Sobol(long samples, long seed) {
  private static final int BLOCK = 64;

  public Sobol {
    Simulation.checkSamples(samples, 100, 1_000_000_000L);
  }

  /**
   * For each output, {@link Sensitivity.Variance} or {@link Sensitivity.Undefined}.
   *
   * @throws IllegalArgumentException if any variables are correlated
   */
  public List<Sensitivity> run(Simulation simulation) {
    if (!simulation.joint().isIndependent()) {
      throw new IllegalArgumentException(
          "Sobol indices assume independent variables, but some are correlated; use PRCC, or remove the correlation");
    }
    List<Sums> totals = sums(simulation);
    double[] centres = new double[simulation.outputs()];
    simulation.run(
        1,
        (index, evaluator) -> pilotMeans(simulation, evaluator),
        means -> {
          System.arraycopy(means, 0, centres, 0, means.length);
          return true;
        });
    simulation.run(
        (samples + BLOCK - 1) / BLOCK,
        (index, evaluator) -> sample(simulation, index, evaluator, centres),
        block -> {
          for (int k = 0; k < block.size(); k++) {
            totals.get(k).add(block.get(k));
          }
          simulation.reportProgress(totals.get(0).flaws.evaluations());
          return true;
        });
    return totals.stream().map(Sums::indices).toList();
  }

  private static List<Sums> sums(Simulation simulation) {
    return Stream.generate(() -> new Sums(simulation.joint().dimension()))
        .limit(simulation.outputs())
        .toList();
  }

  /** Rough means: taking them off changes no expectation, but spares the estimator much noise. */
  private double[] pilotMeans(Simulation simulation, SampleEvaluator evaluator) {
    RandomStream random = new RandomStream(seed, -1);
    double[] means = new double[simulation.outputs()];
    int[] counts = new int[means.length];
    for (int i = 0; i < BLOCK; i++) {
      evaluator.atPhysical(draw(simulation.joint(), random));
      for (int k = 0; k < means.length; k++) {
        if (Double.isFinite(evaluator.value(k))) {
          means[k] += (evaluator.value(k) - means[k]) / ++counts[k];
        }
      }
    }
    return means;
  }

  private List<Sums> sample(
      Simulation simulation, long block, SampleEvaluator evaluator, double[] centres) {
    RandomStream random = new RandomStream(seed, block);
    List<Sums> sums = sums(simulation);
    double[] atA = new double[centres.length];
    double[] atB = new double[centres.length];
    for (long s = block * BLOCK; s < Math.min(samples, (block + 1) * BLOCK); s++) {
      double[] a = draw(simulation.joint(), random);
      double[] b = draw(simulation.joint(), random);
      evaluator.atPhysical(a);
      Arrays.setAll(atA, k -> sums.get(k).flaws.count(evaluator, k));
      evaluator.atPhysical(b);
      Arrays.setAll(atB, k -> sums.get(k).flaws.count(evaluator, k));
      for (int i = 0; i < a.length; i++) {
        double own = a[i];
        a[i] = b[i];
        evaluator.atPhysical(a);
        a[i] = own;
        for (int k = 0; k < centres.length; k++) {
          Sums output = sums.get(k);
          double change = output.flaws.count(evaluator, k) - atA[k];
          double variance = (atA[k] - atB[k]) * (atA[k] - atB[k]) / 2;
          output.firstOrder.get(i).add((atB[k] - centres[k]) * change, variance);
          output.total.get(i).add(change * change / 2, variance);
        }
      }
    }
    return sums;
  }

  private static double[] draw(JointDistribution joint, RandomStream random) {
    double[] x = new double[joint.dimension()];
    random.fillNormal(x);
    joint.toPhysical(x, x);
    return x;
  }

  /** The running sums of one output. */
  private static final class Sums {
    private final Flaws flaws = new Flaws();
    private final List<Ratio> firstOrder;
    private final List<Ratio> total;

    Sums(int variables) {
      firstOrder = Stream.generate(Ratio::new).limit(variables).toList();
      total = Stream.generate(Ratio::new).limit(variables).toList();
    }

    void add(Sums other) {
      flaws.add(other.flaws);
      for (int i = 0; i < total.size(); i++) {
        firstOrder.get(i).add(other.firstOrder.get(i));
        total.get(i).add(other.total.get(i));
      }
    }

    Sensitivity indices() {
      return flaws
          .refusal()
          .orElseGet(
              () -> {
                if (total.isEmpty() || !Double.isFinite(total.get(0).effectiveSamples())) {
                  return Flaws.CONSTANT;
                }
                List<String> warnings = new ArrayList<>(flaws.warnings());
                if (total.get(0).effectiveSamples() < 30) {
                  warnings.add(
                      "a few samples carry most of the variance, so the intervals may be too narrow; use more samples");
                }
                return new Sensitivity.Variance(
                    firstOrder.stream().map(Ratio::index).toList(),
                    total.stream().map(Ratio::index).toList(),
                    flaws.evaluations(),
                    warnings);
              });
    }
  }
}
