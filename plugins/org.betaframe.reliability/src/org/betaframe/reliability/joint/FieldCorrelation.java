package org.betaframe.reliability.joint;

import java.util.Arrays;

/**
 * The Pearson correlation of each variable of one group with each of another, or with each other
 * one of its own.
 *
 * @param first the indices of some variables
 * @param second the same, or others that are not among them
 * @param equal whether all pairs have one correlation
 */
public record FieldCorrelation(int[] first, int[] second, Pearson pearson, boolean equal) {
  /** The correlation of two variables, given by their indices. */
  @FunctionalInterface
  public interface Pearson {
    double of(int first, int second);
  }

  boolean isWithinOneGroup() {
    return Arrays.equals(first, second);
  }
}
