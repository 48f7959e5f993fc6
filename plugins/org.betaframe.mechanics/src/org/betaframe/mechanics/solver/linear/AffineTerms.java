package org.betaframe.mechanics.solver.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Varying slots, grouped into those that keep a fixed ratio, as EA and EI do when only E varies.
 * Each group is one term of a sum, with a factor that is 1 where it was first seen other than zero.
 * A further term, the first, has the factor 1 everywhere and stands for the slots that do not vary.
 */
public final class AffineTerms {
  private static final double ROUND_OFF = 1e-13;

  private final int[] slots;
  private final int[] termOf;
  private final double[] unit;
  private final int[] leaders;

  /** It stops once it has more than {@code most} terms, and is then of no use. */
  public AffineTerms(int[] slots, List<double[]> points, int size, int most) {
    this.slots = slots;
    termOf = new int[size];
    unit = new double[size];
    List<Integer> found = new ArrayList<>(List.of(-1));
    for (int slot : slots) {
      unit[slot] =
          points.stream()
              .mapToDouble(point -> point[slot])
              .filter(value -> value != 0)
              .findFirst()
              .orElse(1);
      termOf[slot] =
          IntStream.range(1, found.size())
              .filter(
                  term ->
                      points.stream()
                          .allMatch(
                              point ->
                                  follows(
                                      point[slot],
                                      slot,
                                      point[found.get(term)] / unit[found.get(term)])))
              .findFirst()
              .orElse(found.size());
      if (termOf[slot] == found.size()) {
        found.add(slot);
      }
      if (found.size() > most) {
        break;
      }
    }
    leaders = found.stream().mapToInt(Integer::intValue).toArray();
  }

  private boolean follows(double value, int slot, double factor) {
    return Math.abs(value - factor * unit[slot]) <= ROUND_OFF * Math.abs(value);
  }

  public int count() {
    return leaders.length;
  }

  /** Writes the factors at a point. False if one is not finite, or a ratio does not hold there. */
  public boolean read(double[] p, double[] factors) {
    factors[0] = 1;
    for (int term = 1; term < leaders.length; term++) {
      factors[term] = p[leaders[term]] / unit[leaders[term]];
    }
    for (int slot : slots) {
      if (!follows(p[slot], slot, factors[termOf[slot]])) {
        return false;
      }
    }
    return true;
  }

  /**
   * The same for the first so many points of rows. It marks those at which a ratio does not hold.
   */
  void read(double[][] bySlot, int count, double[][] factors, boolean[] astray) {
    Arrays.fill(factors[0], 0, count, 1);
    for (int term = 1; term < leaders.length; term++) {
      double[] row = factors[term];
      double[] leader = bySlot[leaders[term]];
      double size = unit[leaders[term]];
      for (int i = 0; i < count; i++) {
        row[i] = leader[i] / size;
      }
    }
    for (int slot : slots) {
      double[] values = bySlot[slot];
      double[] row = factors[termOf[slot]];
      for (int i = 0; i < count; i++) {
        if (!follows(values[i], slot, row[i])) {
          astray[i] = true;
        }
      }
    }
  }

  /** What a slot, whose nominal value is given, holds if one factor is 1 and all others are 0. */
  public double share(int term, int slot, double nominal) {
    return termOf[slot] != term ? 0 : term == 0 ? nominal : unit[slot];
  }

  /** Adds a derivative by a factor to the first slot of its group, which the others follow. */
  public void addDerivative(int term, double derivative, double[] gradient) {
    if (term > 0) {
      gradient[leaders[term]] += derivative / unit[leaders[term]];
    }
  }
}
