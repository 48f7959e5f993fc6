package org.betaframe.engine.evaluate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.variable.Variables;

/** The variables that reach a formula. A search among them cannot be swayed by the others. */
public final class Subspace {
  private final Variables variables;
  private final int[] indices;

  public Subspace(Variables variables, Expr formula) {
    this(variables, List.of(formula));
  }

  public Subspace(Variables variables, List<Expr> formulas) {
    this.variables = variables;
    BitSet reaching = new BitSet();
    formulas.forEach(formula -> reaching.or(formula.variables()));
    indices = reaching.stream().toArray();
  }

  /** Whether all variables of a formula are among its own. */
  public boolean holds(Expr formula) {
    return formula.variables().stream().allMatch(index -> Arrays.binarySearch(indices, index) >= 0);
  }

  /** A point of it with a sensitivity for each variable. */
  public List<DesignPoint.Coordinate> coordinates(double[] values, double[] alphas) {
    return IntStream.range(0, indices.length)
        .mapToObj(
            i ->
                new DesignPoint.Coordinate(
                    variables.all().get(indices[i]), indices[i], values[i], alphas[i]))
        .toList();
  }

  public int dimension() {
    return indices.length;
  }

  /** The place of one of its variables among those of the case. */
  public int index(int coordinate) {
    return indices[coordinate];
  }

  /** The place among its own of one of the case's variables. */
  int coordinate(int index) {
    return Arrays.binarySearch(indices, index);
  }

  public JointDistribution joint() {
    return variables.joint().marginal(indices);
  }

  /** The point of the whole case, with the other variables at their means. */
  public double[] embed(double[] coordinates) {
    return scatter(coordinates, variables.means());
  }

  double[] scatter(double[] coordinates, double[] point) {
    for (int i = 0; i < indices.length; i++) {
      point[indices[i]] = coordinates[i];
    }
    return point;
  }

  public LimitState limitState(Evaluator.Compiled margin, Execution execution) {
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
