package org.betaframe.mechanics.element;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.betaframe.mechanics.model.MemberLoad;

/**
 * The places where loads cut a member, in order. A piece ends at the cut of a rank that is fixed at
 * the nominal parameters, so its ends move continuously when loads pass each other, and the pieces
 * always cover the member.
 */
final class Pieces {
  /** The slot of a place that does not move. */
  static final int FIXED = -1;

  private final double[] p;

  /** Position slots, ordered by value. Rank 0 is the member's start and rank i + 1 is slot i. */
  private final int[] order;

  private final int[] boundaries;

  Pieces(MemberLoad[] loads, double[] nominal, double[] parameters) {
    p = parameters;
    order =
        Arrays.stream(loads)
            .flatMapToInt(load -> IntStream.of(load.from(), load.to()))
            .distinct()
            .toArray();
    sort(nominal);
    IntStream.Builder ranks = IntStream.builder().add(0);
    double last = 0;
    for (int i = 0; i < order.length; i++) {
      if (nominal[order[i]] > last && nominal[order[i]] < 1) {
        last = nominal[order[i]];
        ranks.add(i + 1);
      }
    }
    boundaries = ranks.add(order.length + 1).build().toArray();
  }

  /** An insertion sort, because the order seldom changes. */
  void sort(double[] values) {
    for (int i = 1; i < order.length; i++) {
      int slot = order[i];
      int j = i;
      for (; j > 0 && Double.compare(values[order[j - 1]], values[slot]) > 0; j--) {
        order[j] = order[j - 1];
      }
      order[j] = slot;
    }
  }

  int firstRank(int piece) {
    return boundaries[Math.min(piece, boundaries.length - 2)];
  }

  int lastRank(int piece) {
    return boundaries[Math.min(piece, boundaries.length - 2) + 1];
  }

  int endRank() {
    return order.length + 1;
  }

  double fraction(int rank) {
    return rank == 0 ? 0 : rank > order.length ? 1 : p[order[rank - 1]];
  }

  int slot(int rank) {
    return rank == 0 || rank > order.length ? FIXED : order[rank - 1];
  }
}
