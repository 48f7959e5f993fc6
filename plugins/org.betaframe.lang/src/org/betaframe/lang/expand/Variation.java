package org.betaframe.lang.expand;

import java.util.HashMap;
import java.util.Map;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.study.value.Terms;
import org.jspecify.annotations.Nullable;

/**
 * How a set of cases differs from the text.
 *
 * @param values of sweeps, and of lets that a search adjusts
 * @param combination if present, variables are at their nominal values, and these names factored
 * @param provisionalSteel if present, the area in m² that every design rule gives unasked
 * @param age if present, the name of a let that is a variable, so that an analysis can run through
 *     the years
 */
record Variation(
    Map<Declaration, Double> values,
    @Nullable Terms combination,
    @Nullable Double provisionalSteel,
    @Nullable String age) {
  static final Variation NONE = new Variation(Map.of(), null, null, null);

  Variation with(Declaration declaration, double value) {
    Map<Declaration, Double> more = new HashMap<>(values);
    more.put(declaration, value);
    return new Variation(more, combination, provisionalSteel, age);
  }

  /** What the combination multiplies a name by; 1 if there is none, or it leaves the name alone. */
  double factor(String name) {
    return combination == null ? 1 : combination.factors().getOrDefault(name, 1.0);
  }

  Variation under(Terms factors) {
    return new Variation(values, factors, provisionalSteel, null);
  }

  Variation withSteel(double area) {
    return new Variation(values, combination, area, age);
  }

  Variation ageing(@Nullable String let) {
    return new Variation(values, combination, provisionalSteel, let);
  }
}
