package org.betaframe.study.variable;

import java.util.Arrays;
import java.util.List;
import org.betaframe.reliability.distribution.Normal;
import org.betaframe.reliability.joint.Correlation;
import org.betaframe.reliability.joint.CorrelationException;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.unit.Unit;

/**
 * The random variables of a case, in the order by which formulas index them, and their joint law.
 */
public record Variables(List<Variable> all, JointDistribution joint, List<Pair> pairs) {
  /** The Pearson correlation of two variables, given by their indices. */
  public record Pair(int first, int second, double pearson, Location location) {}

  public static Variables of(List<Variable> all, List<Pair> pairs) {
    try {
      return new Variables(
          List.copyOf(all),
          JointDistribution.of(
              all.stream().map(Variable::distribution).toList(),
              pairs.stream().map(p -> new Correlation(p.first, p.second, p.pearson)).toList()),
          List.copyOf(pairs));
    } catch (CorrelationException impossible) {
      throw new InputException(
          pairs.get(impossible.index()).location, String.valueOf(impossible.getMessage()));
    }
  }

  /** Nameless variables with these means, for a case that is evaluated at one point only. */
  public static Variables at(double[] means) {
    return of(
        Arrays.stream(means)
            .mapToObj(
                mean ->
                    new Variable(
                        "", "normal", Normal.of(mean, 1), Unit.ONE, mean, Location.startOf("")))
            .toList(),
        List.of());
  }

  /** The point with each variable at its mean. */
  public double[] means() {
    return all.stream().mapToDouble(Variable::mean).toArray();
  }
}
