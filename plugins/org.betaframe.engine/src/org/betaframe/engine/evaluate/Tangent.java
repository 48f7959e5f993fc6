package org.betaframe.engine.evaluate;

import java.util.Arrays;
import org.betaframe.reliability.Vectors;
import org.betaframe.study.variable.Variables;

/**
 * A formula linearised at the mean.
 *
 * @param scaled its slope by each variable, times that variable's standard deviation
 * @param correlated the Pearson matrix times {@code scaled}
 */
public record Tangent(double value, double[] scaled, double[] correlated) {
  public static Tangent of(Evaluator.Compiled formula, Variables variables) {
    double[] scaled = new double[variables.all().size()];
    double value = formula.valueAndGradient(variables.means(), scaled);
    Arrays.setAll(scaled, i -> scaled[i] * variables.all().get(i).standardDeviation());
    return new Tangent(value, scaled, variables.correlated(scaled));
  }

  public double deviation() {
    return Math.sqrt(Vectors.dot(scaled, correlated));
  }

  public double beta() {
    return value / deviation();
  }
}
