package org.betaframe.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.betaframe.mechanics.solver.linear.Influences;
import org.betaframe.mechanics.solver.linear.LinearAnalysis;
import org.betaframe.mechanics.solver.linear.ReducedAnalysis;
import org.betaframe.reliability.form.Form;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.simulation.RandomStream;
import org.betaframe.reliability.simulation.Samples;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The loops that a study of the tower spends its time in. */
@State(Scope.Thread)
public class InnerLoops {
  private static final int VARIABLES = Tower.JOINT.dimension();

  private final RandomStream random = new RandomStream(1, 0);
  private final LinearAnalysis analysis = Tower.analysis();
  private final ReducedAnalysis basis =
      Objects.requireNonNull(
          ReducedAnalysis.of(
              analysis, points(12, 8, 5, 2).stream().map(Tower::parameters).toList()));
  private final Hogging full = new Hogging(analysis.newSolver());
  private final Hogging reduced = new Hogging(basis.newSolver());
  private final Influences.Block block =
      Objects.requireNonNull(basis.influences(Hogging.MOMENT)).newBlock(Samples.WIDTH);

  /** Taken in turn, since a solver keeps its factors while the stiffness stays the same. */
  private final List<double[]> points = points(4, 2);

  private final double[][] row = new double[VARIABLES][Samples.WIDTH];
  private final double[] moments = new double[Samples.WIDTH];
  private final double[][] bySlot =
      new double[Tower.parameters(new double[VARIABLES]).length][Samples.WIDTH];
  private final boolean[] unsolved = new boolean[Samples.WIDTH];
  private int turn;

  /** Points whose two moduli lie at these distances from the origin of standard normal space. */
  private List<double[]> points(double... radii) {
    List<double[]> found = new ArrayList<>();
    for (double radius : radii) {
      for (int k = 0; k < 12; k++) {
        double[] x = new double[VARIABLES];
        random.fillNormal(x);
        double scale = radius / Math.hypot(x[0], x[1]);
        x[0] *= scale;
        x[1] *= scale;
        Tower.JOINT.toPhysical(x, x);
        found.add(x);
      }
    }
    return found;
  }

  /** A fast loop with a wrong answer must not get a time. */
  @Setup
  public void bothSolversFindTheKnownBeta() {
    for (Search search : List.of(searchFull(), searchReduced())) {
      if (!(search instanceof Search.Found found && Math.abs(found.beta() - 7.381) < 1e-3)) {
        throw new IllegalStateException("β should be 7.381, but the search gave " + search);
      }
    }
  }

  @Benchmark
  public double[] gradientFull() {
    return gradient(full);
  }

  @Benchmark
  public double[] gradientReduced() {
    return gradient(reduced);
  }

  private double[] gradient(Hogging margin) {
    turn = (turn + 1) % points.size();
    double[] gradient = new double[VARIABLES];
    margin.valueAndGradient(points.get(turn), gradient);
    return gradient;
  }

  @Benchmark
  public Search searchFull() {
    return Form.search(Tower.JOINT, full);
  }

  @Benchmark
  public Search searchReduced() {
    return Form.search(Tower.JOINT, reduced);
  }

  /** Draws a row of samples, solves each, and counts the failures of one beam. */
  @Benchmark
  public int rowOfSamples() {
    for (double[] variable : row) {
      random.fillNormal(variable);
    }
    Tower.JOINT.toPhysical(row, Samples.WIDTH);
    double[] x = new double[VARIABLES];
    for (int sample = 0; sample < Samples.WIDTH; sample++) {
      for (int i = 0; i < VARIABLES; i++) {
        x[i] = row[i][sample];
      }
      double[] slots = Tower.parameters(x);
      for (int slot = 0; slot < slots.length; slot++) {
        bySlot[slot][sample] = slots[slot];
      }
    }
    block.solve(bySlot, Samples.WIDTH, unsolved);
    for (boolean left : unsolved) {
      if (left) {
        throw new IllegalStateException("the basis does not serve an ordinary sample");
      }
    }
    block.values(0, Samples.WIDTH, moments);
    int failures = 0;
    for (int sample = 0; sample < Samples.WIDTH; sample++) {
      failures += row[Hogging.RESISTANCE][sample] + moments[sample] <= 0 ? 1 : 0;
    }
    return failures;
  }
}
