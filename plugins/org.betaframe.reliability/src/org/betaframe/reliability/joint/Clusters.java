package org.betaframe.reliability.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.betaframe.reliability.distribution.Distribution;

/** Sorts correlated variables into clusters, and factorises the matrix of each. */
final class Clusters {
  /** The time to factorise a full matrix grows with the cube of its size. */
  static final int LARGEST = 2_000;

  /**
   * A smooth field is singular to round-off, and Nataf's map may tip it over. Its correlations give
   * way by these shares.
   */
  private static final double[] NUGGETS = {1e-6, 1e-3};

  private final Nataf nataf;
  private final List<Correlation> pairs;
  private final List<FieldCorrelation> fields;
  private final int[] parents;

  private Clusters(
      List<Distribution> variables, List<Correlation> pairs, List<FieldCorrelation> fields) {
    nataf = new Nataf(variables);
    this.pairs = pairs;
    this.fields = fields;
    parents = IntStream.range(0, variables.size()).toArray();
  }

  static List<Cluster> of(
      List<Distribution> variables, List<Correlation> pairs, List<FieldCorrelation> fields) {
    return pairs.isEmpty() && fields.isEmpty()
        ? List.of()
        : new Clusters(variables, pairs, fields).find();
  }

  private List<Cluster> find() {
    checkPairs();
    pairs.stream()
        .filter(pair -> pair.pearson() != 0)
        .forEach(pair -> join(pair.first(), pair.second()));
    for (FieldCorrelation field : fields) {
      IntStream.concat(IntStream.of(field.first()), IntStream.of(field.second()))
          .forEach(variable -> join(field.first()[0], variable));
    }
    Map<Integer, List<Integer>> members = new LinkedHashMap<>();
    Map<Integer, List<Integer>> statements = new HashMap<>();
    for (int variable = 0; variable < parents.length; variable++) {
      members.computeIfAbsent(root(variable), unused -> new ArrayList<>()).add(variable);
    }
    for (int index = 0; index < pairs.size() + fields.size(); index++) {
      if (index >= pairs.size() || pairs.get(index).pearson() != 0) {
        int variable = index < pairs.size() ? pairs.get(index).first() : field(index).first()[0];
        statements.computeIfAbsent(root(variable), unused -> new ArrayList<>()).add(index);
      }
    }
    List<Cluster> clusters = new ArrayList<>();
    members.forEach(
        (root, own) -> {
          if (own.size() > 1) {
            int[] indices = own.stream().mapToInt(Integer::intValue).toArray();
            clusters.add(
                new Cluster(indices, coupling(indices, statements.getOrDefault(root, List.of()))));
          }
        });
    return clusters;
  }

  private FieldCorrelation field(int index) {
    return fields.get(index - pairs.size());
  }

  private void checkPairs() {
    Set<List<Integer>> seen = new HashSet<>();
    for (int index = 0; index < pairs.size(); index++) {
      int i = Math.min(pairs.get(index).first(), pairs.get(index).second());
      int j = Math.max(pairs.get(index).first(), pairs.get(index).second());
      if (i < 0 || j >= parents.length) {
        throw new CorrelationException(index, "a correlation names a variable that does not exist");
      }
      if (i == j) {
        throw new CorrelationException(
            index, "a variable cannot be correlated with itself; name two different variables");
      }
      if (!seen.add(List.of(i, j))) {
        throw new CorrelationException(
            index, "the correlation of these two variables is given twice; keep one");
      }
    }
  }

  private void join(int first, int second) {
    parents[root(second)] = root(first);
  }

  private int root(int variable) {
    int root = variable;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  private Coupling coupling(int[] members, List<Integer> statements) {
    int last = statements.get(statements.size() - 1);
    if (statements.size() == 1
        && last >= pairs.size()
        && field(last).equal()
        && field(last).isWithinOneGroup()
        && nataf.areAlike(members)) {
      EqualCoupling equal =
          new EqualCoupling(
              members.length,
              nataf.solve(
                  members[0], members[1], field(last).pearson().of(members[0], members[1]), last));
      if (!equal.isPossible()) {
        throw new CorrelationException(
            last,
            members.length + " variables cannot all be so negatively correlated with each other");
      }
      return equal;
    }
    if (members.length > LARGEST) {
      throw new CorrelationException(
          last,
          "this links "
              + members.length
              + " variables; the limit is "
              + LARGEST
              + ", unless they are one group with one correlation and laws of one shape");
    }
    Cholesky exact = Cholesky.of(matrix(members, statements));
    Cholesky root = exact;
    for (int i = 0; i < NUGGETS.length && last >= pairs.size() && !root.isPossible(); i++) {
      root = exact.weakened(NUGGETS[i]);
    }
    if (!root.isPossible()) {
      int variable = members[root.rows().length];
      int culprit =
          statements.stream()
              .filter(
                  index ->
                      index >= pairs.size()
                          || Math.max(pairs.get(index).first(), pairs.get(index).second())
                              == variable)
              .reduce((earlier, later) -> later)
              .orElse(last);
      throw new CorrelationException(
          culprit,
          "the correlations contradict each other (their matrix is not positive definite);"
              + " weaken them, or add those that they imply: a pair that is not listed counts as 0");
    }
    return root;
  }

  private double[][] matrix(int[] members, List<Integer> statements) {
    double[][] lower = new double[members.length][];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = new double[i + 1];
      lower[i][i] = 1;
    }
    for (int index : statements) {
      if (index < pairs.size()) {
        Correlation pair = pairs.get(index);
        set(
            lower,
            members,
            pair.first(),
            pair.second(),
            nataf.solve(pair.first(), pair.second(), pair.pearson(), index));
        continue;
      }
      FieldCorrelation field = field(index);
      boolean within = field.isWithinOneGroup();
      for (int first : field.first()) {
        for (int second : field.second()) {
          if (!within || second < first) {
            double pearson = field.pearson().of(first, second);
            // Crossing members may have one middle.
            set(
                lower,
                members,
                first,
                second,
                nataf.solve(
                    first,
                    second,
                    pearson == 1 && !field.equal() ? 1 - NUGGETS[0] : pearson,
                    index));
          }
        }
      }
    }
    return lower;
  }

  private static void set(double[][] lower, int[] members, int first, int second, double value) {
    lower[Arrays.binarySearch(members, Math.max(first, second))][
            Arrays.binarySearch(members, Math.min(first, second))] =
        value;
  }
}
