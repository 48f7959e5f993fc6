package org.betaframe.study.variable;

import java.util.List;
import java.util.Objects;
import org.betaframe.reliability.joint.FieldCorrelation;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Tape;
import org.betaframe.study.input.Limits;
import org.betaframe.study.input.Location;

/**
 * The correlation of each variable of one group with each of another, or with each other one of its
 * own.
 *
 * @param first the indices of the variables of a group
 * @param pearson a formula in {@link #DISTANCE}
 */
public record Field(List<Integer> first, List<Integer> second, Expr pearson, Location location) {
  /** Between the middles of two elements. It is written as a variable that no case can have. */
  public static final Expr DISTANCE = Expr.variable(Limits.VARIABLES, 1);

  FieldCorrelation among(List<Variable> variables) {
    Tape tape = new Tape(List.of(pearson));
    double[] point = new double[Limits.VARIABLES + 1];
    return new FieldCorrelation(
        array(first),
        array(second),
        (i, j) -> {
          point[Limits.VARIABLES] =
              pearson.isConstant()
                  ? 0
                  : Objects.requireNonNull(variables.get(i).site())
                      .distance(Objects.requireNonNull(variables.get(j).site()));
          tape.forward(point, false);
          return tape.value(0);
        },
        pearson.isConstant());
  }

  private static int[] array(List<Integer> indices) {
    return indices.stream().mapToInt(Integer::intValue).toArray();
  }
}
