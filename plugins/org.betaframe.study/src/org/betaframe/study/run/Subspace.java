package org.betaframe.study.run;

import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.study.Variables;
import org.betaframe.study.expression.Expr;

/** The variables that reach a formula. A search among them cannot be swayed by the others. */
final class Subspace {
  private final Variables variables;
  private final int[] indices;

  Subspace(Variables variables, Expr formula) {
    this.variables = variables;
    indices = formula.variables().stream().toArray();
  }

  int dimension() {
    return indices.length;
  }

  /** The place of one of its variables among those of the case. */
  int index(int coordinate) {
    return indices[coordinate];
  }

  JointDistribution joint() {
    return variables.joint().marginal(indices);
  }

  /** The point of the whole case, with the other variables at their means. */
  double[] embed(double[] coordinates) {
    return scatter(coordinates, variables.means());
  }

  private double[] scatter(double[] coordinates, double[] point) {
    for (int i = 0; i < indices.length; i++) {
      point[indices[i]] = coordinates[i];
    }
    return point;
  }

  LimitState limitState(Evaluator.Compiled margin, Execution execution) {
    double[] point = variables.means();
    double[] wholeGradient = new double[point.length];
    return new LimitState() {
      @Override
      public double value(double[] coordinates) {
        execution.stopIfCancelled();
        return margin.value(scatter(coordinates, point));
      }

      @Override
      public double valueAndGradient(double[] coordinates, double[] gradient) {
        execution.stopIfCancelled();
        double value = margin.valueAndGradient(scatter(coordinates, point), wholeGradient);
        for (int i = 0; i < indices.length; i++) {
          gradient[i] = wholeGradient[indices[i]];
        }
        return value;
      }
    };
  }
}
