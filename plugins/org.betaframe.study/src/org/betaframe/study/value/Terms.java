package org.betaframe.study.value;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.betaframe.study.unit.Figures;

/** Names of values, each with a factor, as in {@code 1.2 * D + 1.6 * L}. */
public record Terms(Map<String, Double> factors) implements Value {
  public Terms {
    factors = Collections.unmodifiableMap(new LinkedHashMap<>(factors));
  }

  public Terms times(double factor) {
    Map<String, Double> scaled = new LinkedHashMap<>(factors);
    scaled.replaceAll((name, own) -> own * factor + 0.0);
    return new Terms(scaled);
  }

  public Terms plus(Terms other) {
    Map<String, Double> sum = new LinkedHashMap<>(factors);
    other.factors.forEach((name, factor) -> sum.merge(name, factor, Double::sum));
    return new Terms(sum);
  }

  @Override
  public String describe() {
    return "a load combination";
  }

  @Override
  public String toString() {
    return factors.entrySet().stream()
        .map(term -> Figures.significant(term.getValue(), 4) + " " + term.getKey())
        .collect(joining(" + "));
  }
}
