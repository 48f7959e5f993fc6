package org.betaframe.study.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a method tells besides its finding.
 *
 * @param points every design point that matters, the governing one first, if all were sought
 * @param bounds on the pf of a system of linearised checks
 * @param indices other estimates of β, by the names of their methods
 */
public record Basis(
    @Nullable Sampling sampling,
    List<Point> points,
    @Nullable Range bounds,
    Map<String, Double> indices) {
  public static final Basis NONE = new Basis(null, List.of(), null, Map.of());

  /** A design point with its first-order index. */
  public record Point(double beta, DesignPoint point) {}
}
