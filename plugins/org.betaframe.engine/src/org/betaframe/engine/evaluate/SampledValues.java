package org.betaframe.engine.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.reliability.sampling.WeightedValues;
import org.betaframe.reliability.simulation.Model;
import org.betaframe.reliability.simulation.RandomStream;
import org.betaframe.reliability.updating.Draws;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.observation.Observation;
import org.betaframe.study.observation.Observations;

/**
 * Draws samples of some formulas of a case, given its observations, and hands them on one by one.
 */
public final class SampledValues {
  /** Takes one sample. The arrays are used again. */
  public interface Receiver {
    /**
     * The point holds the variables of the subspace. A formula is NaN where it has no value, or
     * rests on an impossible one.
     */
    void accept(double[] point, double[] values, double weight);
  }

  private final PreparedCase prepared;
  private final List<Expr> formulas;
  private final Posterior posterior;
  private final Subspace subspace;
  private final Execution execution;

  public SampledValues(PreparedCase prepared, List<Expr> formulas, Execution execution) {
    this.prepared = prepared;
    this.formulas = formulas;
    this.execution = execution;
    posterior = prepared.posterior(formulas, execution);
    subspace = posterior.around(formulas);
  }

  public Posterior posterior() {
    return posterior;
  }

  public Subspace subspace() {
    return subspace;
  }

  /** Samples that contradict an observation are not handed on. */
  public void draw(long samples, long seed, Receiver receiver) {
    Draws draws = posterior.draws(subspace, new RandomStream(seed, 0), execution);
    Model model = new SampledModel(prepared, formulas, subspace, execution).model();
    double[] x = new double[subspace.dimension()];
    double[] values = new double[formulas.size()];
    boolean[] nonPhysical = new boolean[values.length];
    for (long s = 0; s < samples; s++) {
      double weight = draws.next(x);
      if (weight > 0) {
        Arrays.fill(nonPhysical, false);
        model.evaluate(x, values, nonPhysical);
        Arrays.setAll(values, k -> nonPhysical[k] ? Double.NaN : values[k]);
        receiver.accept(x, values, weight);
      }
    }
  }

  /** The samples of one formula, with what must be said of them. */
  public record Column(WeightedValues values, List<String> warnings) {}

  /** Keeps all samples in memory. */
  public List<Column> columns(int samples, long seed) {
    List<DoubleStream.Builder> kept =
        Stream.generate(DoubleStream::builder).limit(formulas.size()).toList();
    DoubleStream.Builder weighed = DoubleStream.builder();
    draw(
        samples,
        seed,
        (point, values, weight) -> {
          weighed.add(weight);
          for (int k = 0; k < values.length; k++) {
            kept.get(k).add(values[k]);
          }
        });
    double[] weights = weighed.build().toArray();
    return IntStream.range(0, kept.size())
        .mapToObj(k -> column(formulas.get(k), kept.get(k).build().toArray(), weights))
        .toList();
  }

  private Column column(Expr formula, double[] values, double[] weights) {
    List<String> warnings = new ArrayList<>();
    long missing = DoubleStream.of(values).filter(value -> !Double.isFinite(value)).count();
    if (missing > 0) {
      warnings.add(
          missing
              + " of "
              + values.length
              + " samples have no value or rest on an impossible one, and are left out");
    }
    double probability = prepared.probabilityOfObservations(formula, execution);
    if (probability < Observation.SURPRISING) {
      warnings.add(Observations.doubt(probability));
    }
    return new Column(new WeightedValues(values, weights), warnings);
  }
}
