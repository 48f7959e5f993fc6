package org.betaframe.reliability.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Picks the points whose evaluation would settle the most doubt about the others. */
final class NextPoints {
  /** Every pair of candidates is weighed, so their number is kept small. */
  private static final int CANDIDATES = 160;

  private NextPoints() {}

  /** The places of up to so many, among samples of the region that may fail. */
  static List<Integer> among(List<Surrogate.Belief> samples, Surrogate surrogate, int count) {
    double[] doubts = samples.stream().mapToDouble(surrogate::doubt).toArray();
    double step = DoubleStream.of(doubts).sum() / CANDIDATES;
    List<Integer> places = new ArrayList<>();
    double sum = 0;
    for (int i = 0; i < doubts.length; i++) {
      if (Math.floor((sum + doubts[i]) / step) > Math.floor(sum / step)) {
        places.add(i);
      }
      sum += doubts[i];
    }
    double[] left = places.stream().mapToDouble(i -> Math.max(step, doubts[i])).toArray();
    double[][] explained = surrogate.explained(places.stream().map(samples::get).toList());
    List<Integer> chosen = new ArrayList<>();
    List<Integer> open = new ArrayList<>(IntStream.range(0, left.length).boxed().toList());
    while (chosen.size() < count && !open.isEmpty()) {
      double[] gains = new double[left.length];
      open.forEach(
          j ->
              gains[j] =
                  IntStream.range(0, left.length)
                      .mapToDouble(i -> left[i] * explained[i][j])
                      .sum());
      int best = Collections.max(open, Comparator.comparingDouble(j -> gains[j]));
      chosen.add(places.get(best));
      // A chain that does not move repeats its sample.
      double[] point = samples.get(places.get(best)).forecasts().get(0).point();
      open.removeIf(
          j -> Arrays.equals(point, samples.get(places.get(j)).forecasts().get(0).point()));
      Arrays.setAll(left, i -> left[i] * (1 - explained[i][best]));
    }
    return chosen;
  }
}
