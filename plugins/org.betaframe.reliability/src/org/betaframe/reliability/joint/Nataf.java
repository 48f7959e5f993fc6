package org.betaframe.reliability.joint;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.betaframe.reliability.Messages;
import org.betaframe.reliability.distribution.Distribution;

/** Finds the correlations of the underlying normals that give the variables their own. */
final class Nataf {
  private final List<Distribution> variables;
  private final Map<Integer, HermiteSeries> series = new HashMap<>();

  private Nataf(List<Distribution> variables) {
    this.variables = variables;
  }

  static double[][] normalCorrelations(List<Distribution> variables, List<Correlation> pairs) {
    Nataf nataf = new Nataf(variables);
    int n = variables.size();
    double[][] matrix = new double[n][n];
    for (int i = 0; i < n; i++) {
      matrix[i][i] = 1;
    }
    Set<Integer> seen = new HashSet<>();
    for (int index = 0; index < pairs.size(); index++) {
      Correlation pair = pairs.get(index);
      int i = Math.min(pair.first(), pair.second());
      int j = Math.max(pair.first(), pair.second());
      if (i < 0 || j >= n) {
        throw new CorrelationException(index, "a correlation names a variable that does not exist");
      }
      if (i == j) {
        throw new CorrelationException(
            index, "a variable cannot be correlated with itself; name two different variables");
      }
      if (!seen.add(i * n + j)) {
        throw new CorrelationException(
            index, "the correlation of these two variables is given twice; keep one");
      }
      matrix[i][j] = nataf.solve(pair, index);
      matrix[j][i] = matrix[i][j];
    }
    return matrix;
  }

  private double solve(Correlation pair, int index) {
    double pearson = pair.pearson();
    if (!(Math.abs(pearson) < 1)) {
      throw new CorrelationException(
          index,
          Math.abs(pearson) == 1
              ? "a correlation of "
                  + Messages.number(pearson)
                  + " leaves only one random variable; write the second in terms of the first"
              : "a correlation must lie between -1 and 1, but is " + Messages.number(pearson));
    }
    if (pearson == 0) {
      return 0;
    }
    HermiteSeries first = seriesOf(pair.first());
    HermiteSeries second = seriesOf(pair.second());
    double least = first.pearson(second, -1);
    double most = first.pearson(second, 1);
    if (!(pearson > least && pearson < most)) {
      throw new CorrelationException(
          index,
          String.format(
              Locale.ROOT,
              "variables with these distributions cannot have a correlation of %s; write one between %.3f and %.3f",
              Messages.number(pearson),
              Math.ceil(least * 1000 + 1e-6) / 1000,
              Math.floor(most * 1000 - 1e-6) / 1000));
    }
    return new BrentSolver(1e-15, 1e-15, 0)
        .findRoot(r -> first.pearson(second, r) - pearson, -1, 1);
  }

  private HermiteSeries seriesOf(int variable) {
    return series.computeIfAbsent(variable, i -> new HermiteSeries(variables.get(i)));
  }
}
