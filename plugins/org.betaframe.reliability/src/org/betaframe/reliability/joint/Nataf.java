package org.betaframe.reliability.joint;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.betaframe.reliability.Messages;
import org.betaframe.reliability.distribution.Distribution;
import org.jspecify.annotations.Nullable;

/** Finds the correlations of the underlying normals that give the variables their own. */
final class Nataf {
  /**
   * A field on a regular frame has few distinct correlations; an irregular one must not fill the
   * memory.
   */
  private static final int MOST_KEPT = 100_000;

  private record Problem(HermiteSeries first, HermiteSeries second, double pearson) {}

  private final List<Distribution> variables;
  private final IdentityHashMap<Distribution, HermiteSeries> series = new IdentityHashMap<>();
  private final Map<Problem, Double> solved = new HashMap<>();
  private @Nullable HermiteSeries latest;

  Nataf(List<Distribution> variables) {
    this.variables = variables;
  }

  /** Whether the laws of these variables differ in position and scale alone. */
  boolean areAlike(int[] indices) {
    HermiteSeries first = seriesOf(indices[0]);
    return IntStream.of(indices).allMatch(index -> seriesOf(index).isLike(first));
  }

  /** The index is that of the correlation to blame. */
  double solve(int first, int second, double pearson, int index) {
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
    if (solved.size() > MOST_KEPT) {
      solved.clear();
    }
    return solved.computeIfAbsent(
        new Problem(seriesOf(first), seriesOf(second), pearson), problem -> solve(problem, index));
  }

  private static double solve(Problem problem, int index) {
    HermiteSeries first = problem.first;
    HermiteSeries second = problem.second;
    if (!first.hasVariance() || !second.hasVariance()) {
      throw new CorrelationException(
          index,
          "one of these laws has so long a tail that it has no Pearson correlation, as has a prediction from very few tests");
    }
    double least = first.pearson(second, -1);
    double most = first.pearson(second, 1);
    if (!(problem.pearson > least && problem.pearson < most)) {
      throw new CorrelationException(
          index,
          String.format(
              Locale.ROOT,
              "variables with these distributions cannot have a correlation of %s; write one between %.3f and %.3f",
              Messages.number(problem.pearson),
              Math.ceil(least * 1000 + 1e-6) / 1000,
              Math.floor(most * 1000 - 1e-6) / 1000));
    }
    return new BrentSolver(1e-15, 1e-15, 0)
        .findRoot(r -> first.pearson(second, r) - problem.pearson, -1, 1);
  }

  /** The laws of a group are mostly alike, and then share a series. */
  private HermiteSeries seriesOf(int variable) {
    return series.computeIfAbsent(
        variables.get(variable),
        law -> {
          HermiteSeries own = new HermiteSeries(law);
          latest = latest != null && latest.isLike(own) ? latest : own;
          return latest;
        });
  }
}
