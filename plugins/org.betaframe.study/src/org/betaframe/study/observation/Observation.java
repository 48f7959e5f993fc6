package org.betaframe.study.observation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Operation;
import org.betaframe.study.expression.Tape;
import org.betaframe.study.input.Location;
import org.betaframe.study.structure.FrameModel;

/**
 * A reading of a formula, or the knowledge that a formula is positive.
 *
 * @param frame the one that the formula reads, which may be that of another scenario
 * @param readings none for a condition
 * @param error the standard deviation of the independent normal error of each reading
 */
public record Observation(
    Expr formula, FrameModel frame, List<Double> readings, double error, Location location) {
  /** An observation that the model finds less likely than this casts doubt on the model. */
  public static final double SURPRISING = 1e-3;

  public boolean isReading() {
    return !readings.isEmpty();
  }

  public double meanReading() {
    return readings.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
  }

  public double errorOfMean() {
    return error / Math.sqrt(readings.size());
  }

  /** The sum of the squared distances of the readings from their mean, in errors. */
  public double scatter() {
    double mean = meanReading();
    return readings.stream().mapToDouble(reading -> Math.pow((reading - mean) / error, 2)).sum();
  }

  /** The formula less the mean reading, over the error of that mean. */
  public Expr residual() {
    return formula.minus(Expr.constant(meanReading())).times(1 / errorOfMean());
  }

  /** Observations of one frame, for a case that numbers its variables otherwise. */
  public static List<Observation> renumbered(
      List<Observation> made, FrameModel frame, IntUnaryOperator index) {
    IdentityHashMap<Expr, Expr> copies = new IdentityHashMap<>();
    Map<BitSet, BitSet> reaching = new HashMap<>();
    for (Expr node :
        new Tape(
                Stream.concat(made.stream().map(Observation::formula), frame.parameters().stream())
                    .toList())
            .nodes()) {
      Expr copy = node;
      if (node.operation() instanceof Operation.Variable variable) {
        copy = Expr.variable(index.applyAsInt(variable.index()), node.atMean());
      } else if (node.operation() instanceof Operation.Reading reading) {
        copy =
            Expr.reading(
                reading.response(),
                reaching.computeIfAbsent(
                    node.variables(),
                    theirs ->
                        theirs.stream().map(index).collect(BitSet::new, BitSet::set, BitSet::or)));
      } else if (!node.operands().isEmpty()) {
        copy = Expr.of(node.operation(), node.operands().stream().map(copies::get).toList());
      }
      copies.put(node, copy);
    }
    FrameModel copied = frame.with(frame.parameters().stream().map(copies::get).toList());
    return made.stream()
        .map(
            each ->
                new Observation(
                    Objects.requireNonNull(copies.get(each.formula)),
                    each.formula.readsFrame() ? copied : FrameModel.NONE,
                    each.readings,
                    each.error,
                    each.location))
        .toList();
  }
}
