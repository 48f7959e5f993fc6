package org.betaframe.reliability.sensitivity;

import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The order of a column, from which the ranks within any part of it follow without sorting. */
final class Ranking {
  private final double[] values;
  private final int[] order;

  Ranking(double[] values) {
    this.values = values;
    order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> values[row]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** The rank of each included row among the included rows. Ties share their mean rank. */
  double[] ranks(IntPredicate included) {
    double[] ranks = new double[values.length];
    int below = 0;
    int start = 0;
    while (start < order.length) {
      int end = start;
      int tied = 0;
      do {
        tied += included.test(order[end++]) ? 1 : 0;
      } while (end < order.length && values[order[end]] == values[order[start]]);
      for (; start < end; start++) {
        ranks[order[start]] = below + tied / 2.0;
      }
      below += tied;
    }
    return ranks;
  }
}
