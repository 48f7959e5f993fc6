package org.betaframe.engine.evaluate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.simulation.RandomStream;
import org.betaframe.study.expression.Tape;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.variable.Variables;

/** Parameters of a frame at points like those that searches and samples will reach. */
final class TrainingPoints {
  /** Distances in standard normal space. A search looks past its design point for other modes. */
  private static final double[] RADII = {13, 10, 8, 5, 2};

  /** Most points lie within the first, and its small basis is the quicker. */
  private static final double[] SHELLS = {8, 14};

  private static final int SHELL_DIRECTIONS = 12;
  private static final int DIRECTIONS = 6;
  private static final int MOST_VARIABLES = 8;

  private TrainingPoints() {}

  /** The same for the same case, whatever is asked of it. The farthest come first. */
  static List<double[]> points(FrameModel model, Variables variables) {
    BitSet stiff = new BitSet();
    model
        .frame()
        .members()
        .forEach(
            member ->
                IntStream.of(member.axialStiffness(), member.bendingStiffness())
                    .forEach(slot -> stiff.or(model.parameters().get(slot).variables())));
    Tape tape = new Tape(model.parameters());
    RandomStream random = new RandomStream(0, 0);
    List<double[]> points = new ArrayList<>();
    for (double radius : RADII) {
      for (int k = 0;
          k < DIRECTIONS * Math.max(1, Math.min(MOST_VARIABLES, stiff.cardinality()));
          k++) {
        points.add(point(model, variables, tape, stiff, radius, random));
      }
    }
    return points;
  }

  /**
   * For a frame that is not linear in its loads: groups of points in all its variables, outwards.
   */
  static List<List<double[]>> shells(FrameModel model, Variables variables) {
    BitSet felt = new BitSet();
    model.parameters().forEach(parameter -> felt.or(parameter.variables()));
    Tape tape = new Tape(model.parameters());
    RandomStream random = new RandomStream(0, 0);
    int count = SHELL_DIRECTIONS * Math.min(MOST_VARIABLES, felt.cardinality());
    List<List<double[]>> shells = new ArrayList<>();
    for (double radius : SHELLS) {
      shells.add(
          Stream.generate(() -> point(model, variables, tape, felt, radius, random))
              .limit(count)
              .toList());
    }
    return shells;
  }

  /** Random, with the chosen variables at about a radius. */
  private static double[] point(
      FrameModel model,
      Variables variables,
      Tape tape,
      BitSet chosen,
      double radius,
      RandomStream random) {
    double[] x = new double[variables.all().size()];
    random.fillNormal(x);
    double scale =
        radius
            * (1 - 0.3 * random.uniform())
            / Vectors.norm(chosen.stream().mapToDouble(i -> x[i]).toArray());
    chosen.stream().forEach(i -> x[i] *= scale);
    variables.joint().toPhysical(x, x);
    tape.forward(x, false);
    return IntStream.range(0, model.parameters().size()).mapToDouble(tape::value).toArray();
  }
}
