package org.betaframe.reliability.simulation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.betaframe.reliability.joint.JointDistribution;

/**
 * A model with the joint law of its inputs and the workers that evaluate it: what every sampling
 * method starts from. Each thread gets its model from the supplier once, on that thread.
 */
public final class Simulation {
  /** The work of one block, which must depend on nothing but its index. */
  @FunctionalInterface
  public interface Block<R> {
    R run(long index, SampleEvaluator evaluator);
  }

  private final JointDistribution joint;
  private final int outputs;
  private final Supplier<? extends Model> models;
  private final Workers workers;
  private final Map<Thread, SampleEvaluator> evaluators = new ConcurrentHashMap<>();

  private Simulation(
      JointDistribution joint, int outputs, Supplier<? extends Model> models, Workers workers) {
    this.joint = joint;
    this.outputs = outputs;
    this.models = models;
    this.workers = workers;
  }

  public static Simulation of(
      JointDistribution joint, int outputs, Supplier<? extends Model> models, Workers workers) {
    if (outputs < 1) {
      throw new IllegalArgumentException("there is nothing to sample; add a check or an output");
    }
    return new Simulation(joint, outputs, models, workers);
  }

  /** Refuses a number of samples that a method cannot work with. */
  public static void checkSamples(long samples, long least, long most) {
    if (samples < least || samples > most) {
      throw new IllegalArgumentException(
          "samples must be "
              + (samples < least ? "at least " + least : "at most " + most)
              + " for this analysis, but is "
              + samples);
    }
  }

  public JointDistribution joint() {
    return joint;
  }

  public int outputs() {
    return outputs;
  }

  public void reportProgress(long evaluations) {
    workers.progress().accept(evaluations);
  }

  /**
   * Runs the blocks in parallel, and hands their results to {@code merge} one at a time, in the
   * order of their indices, until it returns false. No model runs any longer when this returns.
   */
  public <R> void run(long blocks, Block<R> block, Predicate<R> merge) {
    new OrderedRun<>(blocks, index -> block.run(index, evaluator()), merge, workers).complete();
  }

  /** The calling thread's own. */
  public SampleEvaluator evaluator() {
    SampleEvaluator evaluator = evaluators.get(Thread.currentThread());
    if (evaluator == null) {
      evaluator = new SampleEvaluator(joint, models.get(), outputs);
      evaluators.put(Thread.currentThread(), evaluator);
    }
    return evaluator;
  }
}
