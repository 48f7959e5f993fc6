package org.betaframe.study.check;

import java.util.List;
import java.util.stream.Stream;

/**
 * A design code's verdict on a member: the largest left-hand side of its formulas.
 *
 * @param mode the formula that gives it
 * @param combination the one that gives it: "1.35 G + 1.5 Q"
 * @param breaches a clause for each way in which the member is outside the formulas' range under
 *     any of the combinations
 */
public record Utilisation(double value, String mode, String combination, List<String> breaches) {
  /** The larger of the two, or on a tie this one, with the breaches of both. */
  public Utilisation larger(Utilisation other) {
    Utilisation larger = other.value > value ? other : this;
    return new Utilisation(
        larger.value,
        larger.mode,
        larger.combination,
        Stream.concat(breaches.stream(), other.breaches.stream()).distinct().toList());
  }

  public boolean isExceeded() {
    return value > 1;
  }
}
