package org.betaframe.study.search;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.betaframe.study.input.UndefinedException;
import org.betaframe.study.result.Status;
import org.jspecify.annotations.Nullable;

/** Where a function on 0 to 1 passes zero or jumps. It is NaN where it has no value. */
public final class Crossings {
  private static final int SCAN = 12;

  /** A stretch, with the function's values at its ends. */
  public record Bracket(double from, double atFrom, double to, double atTo) {
    double rise() {
      return Math.abs(atTo - atFrom);
    }

    boolean changesSign() {
      return Double.isFinite(atFrom + atTo) && (atFrom >= 0) != (atTo >= 0);
    }

    /** The end at which the function is not negative. */
    public double sufficient() {
      return atFrom >= 0 ? from : to;
    }
  }

  private Crossings() {}

  private static List<Bracket> scan(DoubleUnaryOperator function) {
    double[] values =
        IntStream.rangeClosed(0, SCAN)
            .mapToDouble(i -> function.applyAsDouble((double) i / SCAN))
            .toArray();
    return IntStream.range(0, SCAN)
        .mapToObj(i -> new Bracket((double) i / SCAN, values[i], (i + 1.0) / SCAN, values[i + 1]))
        .toList();
  }

  /** The changes of sign that a scan sees, from left to right. */
  public static List<Bracket> signChanges(DoubleUnaryOperator function) {
    return scan(function).stream().filter(Bracket::changesSign).toList();
  }

  /** Narrows a change of sign to 1e-8, by halving, which a step in the function does not upset. */
  public static Bracket root(DoubleUnaryOperator function, Bracket start) {
    return halve(function, start, 1e-8, (left, right) -> left.changesSign());
  }

  /** The largest jump, to 1e-5; null if every steep stretch flattens as it is narrowed. */
  public static @Nullable Bracket jump(DoubleUnaryOperator function) {
    List<Bracket> steepest =
        scan(function).stream()
            .filter(stretch -> stretch.rise() > 0)
            .sorted(Comparator.comparingDouble(Bracket::rise).reversed())
            .limit(3)
            .toList();
    for (Bracket start : steepest) {
      Bracket narrow = halve(function, start, 1e-5, (left, right) -> left.rise() >= right.rise());
      if (narrow.rise() > 0.05 * steepest.get(0).rise()) {
        return narrow;
      }
    }
    return null;
  }

  private static Bracket halve(
      DoubleUnaryOperator function,
      Bracket start,
      double width,
      BiPredicate<Bracket, Bracket> keepLeft) {
    Bracket bracket = start;
    while (bracket.to - bracket.from > width) {
      double middle = (bracket.from + bracket.to) / 2;
      double value = function.applyAsDouble(middle);
      if (Double.isNaN(value)) {
        throw new UndefinedException(
            Status.NOT_CONVERGED, "the expression has no value next to the place that is sought");
      }
      Bracket left = new Bracket(bracket.from, bracket.atFrom, middle, value);
      Bracket right = new Bracket(middle, value, bracket.to, bracket.atTo);
      bracket = keepLeft.test(left, right) ? left : right;
    }
    return bracket;
  }
}
