package org.betaframe.engine.method;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.betaframe.engine.evaluate.Subspace;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.reliability.simulation.Model;
import org.betaframe.reliability.simulation.RandomStream;
import org.betaframe.study.variable.Variables;

/**
 * A check that fails only if it fails in one year and has survived all earlier ones. Those get
 * renewed values of their own. For one thread.
 */
final class History implements Model {
  private final Model check;
  private final int year;
  private final RandomStream stream;
  private final double[] point;

  /**
   * Places in the check's point: of the age, or negative; of each sampled variable; and of each
   * renewed one.
   */
  private final int clock;

  private final int[] sampled;
  private final int[] renewed;
  private final JointDistribution yearly;
  private final double[] fresh;
  private final double[] earlier = new double[1];
  private final boolean[] impossible = new boolean[1];

  /**
   * The check takes points of {@code whole}, and this model those of {@code random}, which lacks
   * the age.
   *
   * @param age its index among the variables, or −1
   */
  History(
      Model check,
      Subspace whole,
      Subspace random,
      int age,
      int year,
      BitSet renewing,
      Variables variables,
      RandomStream stream) {
    this.check = check;
    this.year = year;
    this.stream = stream;
    point = new double[whole.dimension()];
    clock = whole.coordinate(age);
    sampled =
        IntStream.range(0, random.dimension())
            .map(i -> whole.coordinate(random.index(i)))
            .toArray();
    int[] indices = renewing.stream().filter(index -> whole.coordinate(index) >= 0).toArray();
    renewed = IntStream.of(indices).map(whole::coordinate).toArray();
    yearly = variables.joint().marginal(indices);
    fresh = new double[indices.length];
  }

  @Override
  public void evaluate(double[] x, double[] values, boolean[] nonPhysical) {
    for (int i = 0; i < x.length; i++) {
      point[sampled[i]] = x[i];
    }
    boolean first = fails(year, values, nonPhysical);
    // Backwards, since the year before is the likeliest to have failed.
    for (int before = year - 1; first && before >= 1; before--) {
      stream.fillNormal(fresh);
      yearly.toPhysical(fresh, fresh);
      for (int i = 0; i < fresh.length; i++) {
        point[renewed[i]] = fresh[i];
      }
      impossible[0] = false;
      first = !fails(before, earlier, impossible);
    }
    if (!first) {
      values[0] = 1;
      nonPhysical[0] = false;
    }
  }

  private boolean fails(int age, double[] values, boolean[] nonPhysical) {
    if (clock >= 0) {
      point[clock] = age;
    }
    check.evaluate(point, values, nonPhysical);
    return nonPhysical[0] || !(values[0] > 0);
  }
}
