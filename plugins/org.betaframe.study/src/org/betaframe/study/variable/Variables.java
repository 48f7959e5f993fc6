package org.betaframe.study.variable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.distribution.Normal;
import org.betaframe.reliability.joint.Correlation;
import org.betaframe.reliability.joint.CorrelationException;
import org.betaframe.reliability.joint.FieldCorrelation;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.unit.Unit;

/**
 * The random variables of a case, in the order by which formulas index them, and their joint law.
 * Immutable.
 */
public final class Variables {
  /** The Pearson correlation of two variables, given by their indices. */
  public record Pair(int first, int second, double pearson, Location location) {}

  private final List<Variable> all;
  private final JointDistribution joint;
  private final List<Pair> pairs;
  private final List<Field> fields;
  private final double[] means;
  private final double[] deviations;

  private Variables(
      List<Variable> all, JointDistribution joint, List<Pair> pairs, List<Field> fields) {
    this.all = List.copyOf(all);
    this.joint = joint;
    this.pairs = List.copyOf(pairs);
    this.fields = List.copyOf(fields);
    means = all.stream().mapToDouble(Variable::mean).toArray();
    deviations = all.stream().mapToDouble(Variable::standardDeviation).toArray();
  }

  public static Variables of(List<Variable> all, List<Pair> pairs) {
    return of(all, pairs, List.of());
  }

  public static Variables of(List<Variable> all, List<Pair> pairs, List<Field> fields) {
    try {
      return new Variables(
          all,
          JointDistribution.of(
              laws(all),
              pairs.stream().map(p -> new Correlation(p.first, p.second, p.pearson)).toList(),
              fields.stream().map(field -> field.among(all)).toList()),
          pairs,
          fields);
    } catch (CorrelationException impossible) {
      int index = impossible.index();
      throw new InputException(
          index < pairs.size()
              ? pairs.get(index).location
              : fields.get(index - pairs.size()).location(),
          String.valueOf(impossible.getMessage()));
    }
  }

  /** Nameless variables with these means, for a case that is evaluated at one point only. */
  public static Variables at(double[] means) {
    return of(
        Arrays.stream(means)
            .mapToObj(
                mean ->
                    new Variable(
                        "",
                        "normal",
                        Normal.of(mean, 1),
                        Unit.ONE,
                        mean,
                        Location.startOf(""),
                        null))
            .toList(),
        List.of());
  }

  private static List<Distribution> laws(List<Variable> variables) {
    return variables.stream().map(Variable::distribution).toList();
  }

  /** These with others in the place of some that are not correlated, by their indices. */
  public Variables with(Map<Integer, Variable> replaced) {
    List<Variable> changed = new ArrayList<>(all);
    replaced.forEach(changed::set);
    return new Variables(changed, joint.withLaws(laws(changed)), pairs, fields);
  }

  public List<Variable> all() {
    return all;
  }

  public JointDistribution joint() {
    return joint;
  }

  public List<Pair> pairs() {
    return pairs;
  }

  public List<Field> fields() {
    return fields;
  }

  /** The indices of those that were declared by this name: one variable, or a group. */
  public BitSet named(String group) {
    BitSet named = new BitSet();
    IntStream.range(0, all.size())
        .filter(i -> all.get(i).group().equals(group))
        .forEach(named::set);
    return named;
  }

  /** The point with each variable at its mean. */
  public double[] means() {
    return means.clone();
  }

  public double[] deviations() {
    return deviations.clone();
  }

  /** The product of the Pearson matrix with a vector. */
  public double[] correlated(double[] vector) {
    double[] product = vector.clone();
    for (Pair pair : pairs) {
      product[pair.first] += pair.pearson * vector[pair.second];
      product[pair.second] += pair.pearson * vector[pair.first];
    }
    for (Field field : fields) {
      FieldCorrelation correlation = field.among(all);
      addProduct(correlation.first(), correlation.second(), correlation, vector, product);
      if (!field.first().equals(field.second())) {
        addProduct(correlation.second(), correlation.first(), correlation, vector, product);
      }
    }
    return product;
  }

  private static void addProduct(
      int[] rows, int[] columns, FieldCorrelation correlation, double[] vector, double[] product) {
    for (int column : columns) {
      for (int i = 0; vector[column] != 0 && i < rows.length; i++) {
        product[rows[i]] +=
            rows[i] == column ? 0 : correlation.pearson().of(rows[i], column) * vector[column];
      }
    }
  }
}
