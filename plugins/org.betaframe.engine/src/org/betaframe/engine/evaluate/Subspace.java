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

  /** The values of the other variables of the case. */
  private final double[] origin;

  public Subspace(Variables variables, Expr formula) {
    this(variables, List.of(formula));
  }

  public Subspace(Variables variables, List<Expr> formulas) {
    this(variables, reaching(formulas), variables.means());
  }

  private Subspace(Variables variables, BitSet chosen, double[] origin) {
    this.variables = variables;
    this.origin = origin;
    indices = chosen.stream().toArray();
  }

  private static BitSet reaching(List<Expr> formulas) {
    BitSet reaching = new BitSet();
    formulas.forEach(formula -> reaching.or(formula.variables()));
    return reaching;
  }

  /** With only these variables. The others are held. */
  public Subspace keeping(BitSet kept) {
    return new Subspace(variables, kept, origin);
  }

  /** Without one variable, which is held at a value. */
  public Subspace holding(int variable, double value) {
    BitSet rest = new BitSet();
    IntStream.of(indices).filter(index -> index != variable).forEach(rest::set);
    double[] moved = origin();
    moved[variable] = value;
    return new Subspace(variables, rest, moved);
  }

  /**
   * The point of the whole case with each variable at its mean, or at the value that it is held at.
   */
  public double[] origin() {
    return origin.clone();
  }

  /**
   * The nearest point of its standard space at which the variables of a smaller one are as at a
   * point there.
   */
  public double[] lift(Subspace smaller, double[] standard) {
    double[] form = smaller.joint().toCorrelated(standard);
    double[] own = new double[indices.length];
    for (int i = 0; i < form.length; i++) {
      own[coordinate(smaller.index(i))] = form[i];
    }
    return joint().toIndependent(own);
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

  /** The place among its own of one of the case's variables; negative for another. */
  public int coordinate(int index) {
    return Arrays.binarySearch(indices, index);
  }

  public JointDistribution joint() {
    return variables.joint().marginal(indices);
  }

  /** The point of the whole case, with the other variables at the origin. */
  public double[] embed(double[] coordinates) {
    return scatter(coordinates, origin());
  }

  double[] scatter(double[] coordinates, double[] point) {
    for (int i = 0; i < indices.length; i++) {
      point[indices[i]] = coordinates[i];
    }
    return point;
  }

  public LimitState limitState(Evaluator.Compiled margin, Execution execution) {
    double[] point = origin();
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
