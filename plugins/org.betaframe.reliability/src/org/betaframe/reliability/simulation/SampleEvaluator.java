package org.betaframe.reliability.simulation;

import java.util.Arrays;
import org.betaframe.reliability.joint.JointDistribution;
import org.jspecify.annotations.Nullable;

/** One thread's model with its buffers. It holds the outputs of the latest sample. */
public final class SampleEvaluator {
  private final JointDistribution joint;
  private final Model model;
  private final double[] x;
  private final double[] values;
  private final boolean[] nonPhysical;
  private @Nullable Samples rows;

  SampleEvaluator(JointDistribution joint, Model model, int outputs) {
    this.joint = joint;
    this.model = model;
    x = new double[joint.dimension()];
    values = new double[outputs];
    nonPhysical = new boolean[outputs];
  }

  public void atStandard(double[] u) {
    joint.toPhysical(u, x);
    atPhysical(x);
  }

  /** The rows to fill with points of standard normal space, for {@link #evaluateRows}. */
  public Samples rows() {
    if (rows == null) {
      rows = new Samples(x.length, values.length);
    }
    return rows;
  }

  /** Turns the first so many of those points into physical ones, and evaluates them. */
  public void evaluateRows(int count) {
    joint.toPhysical(rows().x(), count);
    for (boolean[] flags : rows().nonPhysical()) {
      Arrays.fill(flags, false);
    }
    model.evaluate(rows(), count);
  }

  public void atPhysical(double[] point) {
    Arrays.fill(nonPhysical, false);
    model.evaluate(point, values, nonPhysical);
  }

  public double value(int output) {
    return values[output];
  }

  public boolean isNonPhysical(int output) {
    return nonPhysical[output];
  }
}
