package org.betaframe.study.observation;

import java.util.List;
import java.util.stream.DoubleStream;
import org.betaframe.reliability.distribution.ChiSquared;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.distribution.Measured;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.distribution.Truncated;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Operation;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.variable.Variable;

/** The exact law of a variable after readings and bounds of that variable alone. */
final class DirectUpdate {
  private DirectUpdate() {}

  /** The variable that is read, or compared with a fixed value; −1 for any other observation. */
  static int variableOf(Observation observation) {
    Expr formula = observation.formula();
    if (!observation.isReading()) {
      List<Expr> sides = formula.operands();
      if (formula.operation() != Arithmetic.SUBTRACT
          || sides.stream().noneMatch(Expr::isConstant)) {
        return -1;
      }
      formula = sides.get(sides.get(0).isConstant() ? 1 : 0);
    }
    return formula.operation() instanceof Operation.Variable variable ? variable.index() : -1;
  }

  static Observations.Update of(int index, Variable before, List<Observation> observations) {
    Location location = observations.get(observations.size() - 1).location();
    List<Observation> read = observations.stream().filter(Observation::isReading).toList();
    Distribution law = before.distribution();
    double probability = 1;
    try {
      if (!read.isEmpty()) {
        double precision =
            read.stream().mapToDouble(each -> Math.pow(each.errorOfMean(), -2)).sum();
        double mean =
            read.stream()
                    .mapToDouble(each -> each.meanReading() * Math.pow(each.errorOfMean(), -2))
                    .sum()
                / precision;
        Measured measured = Measured.of(law, mean, 1 / Math.sqrt(precision));
        double scatter =
            read.stream()
                .mapToDouble(
                    each ->
                        each.scatter()
                            + Math.pow((each.meanReading() - mean) / each.errorOfMean(), 2))
                .sum();
        probability =
            Math.min(
                ChiSquared.survival(measured.misfit(), 1),
                ChiSquared.survival(
                    scatter, read.stream().mapToInt(each -> each.readings().size()).sum() - 1));
        if (probability == 0) {
          throw new InputException(location, Observations.doubt(probability));
        }
        law = measured;
      }
      double min = bound(observations, 1).max().orElse(Double.NEGATIVE_INFINITY);
      double max = bound(observations, 0).min().orElse(Double.POSITIVE_INFINITY);
      if (read.size() < observations.size()) {
        double between =
            min < max
                ? StandardNormal.between(law.toStandardNormal(min), law.toStandardNormal(max))
                : 0;
        if (!(between > 1e-100)) {
          throw new InputException(location, Observations.doubt(between));
        }
        probability = Math.min(probability, between);
        law = Truncated.of(law, min, max);
      }
    } catch (IllegalArgumentException impossible) {
      throw new InputException(location, String.valueOf(impossible.getMessage()));
    }
    return new Observations.Update(
        index, before, before.with("updated", law), probability, location);
  }

  /** The fixed values that stand on one side of the conditions' differences. */
  private static DoubleStream bound(List<Observation> observations, int side) {
    return observations.stream()
        .filter(each -> !each.isReading())
        .map(each -> each.formula().operands().get(side))
        .filter(Expr::isConstant)
        .mapToDouble(Expr::atMean);
  }
}
