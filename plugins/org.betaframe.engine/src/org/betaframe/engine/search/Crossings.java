package org.betaframe.engine.search;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.betaframe.study.finding.Status;
import org.betaframe.study.finding.UndefinedException;
import org.jspecify.annotations.Nullable;

/** Where a function on 0 to 1 passes zero or jumps. It is NaN where it has no value. */
public final class Crossings {
  private static final int SCAN = 12;
  private static final double WIDTH = 1e-8;

  /** Narrowed ten million times, even the pole of a cube root grows by more than this. */
  private static final double POLE = 20;

  /** A smaller share of a stretch's rise is the grain of an iteration or of sampling. */
  private static final double JUMP = 0.05;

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

  /**
   * Narrows a change of sign to 1e-8, by halving, which a step in the function does not upset. Null
   * at a pole, where the function grows as the stretch shrinks, or becomes infinite.
   */
  public static @Nullable Bracket root(DoubleUnaryOperator function, Bracket start) {
    double size = Math.max(Math.abs(start.atFrom), Math.abs(start.atTo));
    Bracket narrow =
        halve(
            at -> finiteOrBeside(function, at), start, WIDTH, (left, right) -> left.changesSign());
    return narrow.rise() > POLE * size ? null : narrow;
  }

  /** A halving may land on a pole itself. */
  private static double finiteOrBeside(DoubleUnaryOperator function, double at) {
    double value = function.applyAsDouble(at);
    return Double.isNaN(value) ? function.applyAsDouble(at + WIDTH / 8) : value;
  }

  /** Whether a narrowed change of sign is a jump across zero, and no passage through it. */
  public static boolean jumps(Bracket narrow, Bracket start) {
    return Math.min(Math.abs(narrow.atFrom), Math.abs(narrow.atTo)) > JUMP * start.rise();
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
      if (narrow.rise() > JUMP * steepest.get(0).rise()) {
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
