package org.betaframe.reliability.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The points at which a limit state was evaluated, as functions to be learnt. The least of several
 * margins has kinks, and hides a mode wherever another governs. So each near mode is a function of
 * its own, and the others together are one more. Where the modes do not tell the failures, the
 * whole margin is learnt instead.
 */
final class Evaluations {
  /** One evaluation. The first value is the whole margin. */
  record Point(double[] input, double[] values, boolean nonPhysical) {
    boolean fails() {
      return nonPhysical || !(values[0] > 0);
    }
  }

  /** In place of the number of a mode. */
  private static final int OTHERS = -1;

  private static final int WHOLE = -2;

  private static final int NEAR_MODES = 6;

  /**
   * Margins beyond this multiple of their usual size are compressed, so that no outlier shapes the
   * process.
   */
  private static final double FAR = 4;

  private final List<int[]> modes;
  private final List<Point> points = new ArrayList<>();

  /**
   * The usual size of each value. The first points set it, so that a function stays the same as
   * points are added.
   */
  private final double[] sizes;

  Evaluations(List<int[]> modes, List<Point> first) {
    this.modes = modes;
    points.addAll(first);
    sizes = new double[first.get(0).values.length];
    Arrays.setAll(
        sizes,
        k -> {
          double[] sorted =
              first.stream()
                  .mapToDouble(point -> Math.abs(point.values[k]))
                  .filter(size -> size > 0 && size < Double.POSITIVE_INFINITY)
                  .sorted()
                  .toArray();
          return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
        });
  }

  void add(List<Point> more) {
    points.addAll(more);
  }

  List<Point> points() {
    return points;
  }

  /**
   * By a key that lasts from round to round. The limit fails where any is negative; each is NaN
   * where it has no value.
   */
  Map<Integer, ToDoubleFunction<Point>> functions() {
    List<Integer> all = IntStream.range(0, modes.size()).boxed().toList();
    if (all.size() < 2
        || points.stream().anyMatch(point -> point.fails() != (least(all, point) <= 0))) {
      return Map.of(WHOLE, this::whole);
    }
    double[] nearness = all.stream().mapToDouble(this::nearness).toArray();
    List<Integer> ranked =
        all.stream().sorted(Comparator.comparingDouble(mode -> nearness[mode])).toList();
    int near = Math.min(NEAR_MODES, ranked.size());
    Map<Integer, ToDoubleFunction<Point>> functions = new TreeMap<>();
    ranked.subList(0, near).forEach(mode -> functions.put(mode, point -> margin(mode, point)));
    if (near < ranked.size()) {
      functions.put(OTHERS, point -> least(ranked.subList(near, ranked.size()), point));
    }
    return functions;
  }

  /** The least margin that was seen, which is about 1 for a mode that stays far from failing. */
  private double nearness(int mode) {
    return points.stream()
        .mapToDouble(point -> margin(mode, point))
        .filter(Double::isFinite)
        .min()
        .orElse(Double.MAX_VALUE);
  }

  private double whole(Point point) {
    double value = scaled(0, point);
    return point.fails() && !(value <= 0) ? -1 : value;
  }

  private double least(List<Integer> among, Point point) {
    return among.stream()
        .mapToDouble(mode -> margin(mode, point))
        .filter(Double::isFinite)
        .min()
        .orElse(Double.NaN);
  }

  private double margin(int mode, Point point) {
    return IntStream.of(modes.get(mode)).mapToDouble(k -> scaled(k, point)).max().orElseThrow();
  }

  private double scaled(int k, Point point) {
    double value = point.values[k] / sizes[k];
    return Math.abs(value) <= FAR
        ? value
        : Math.signum(value) * (FAR + Math.min(FAR, Math.log1p(Math.abs(value) - FAR)));
  }
}
