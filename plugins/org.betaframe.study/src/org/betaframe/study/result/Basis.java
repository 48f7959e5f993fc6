package org.betaframe.study.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a method tells besides its finding.
 *
 * @param points every design point that matters, the governing one first, if all were sought
 * @param bounds on the pf of a system of linearised checks
 * @param indices other estimates of β, by the names of their methods
 * @param caveats lower values of β that the target must be judged by
 */
public record Basis(
    @Nullable Sampling sampling,
    List<Point> points,
    @Nullable Range bounds,
    Map<String, Double> indices,
    List<Caveat> caveats) {
  public static final Basis NONE = new Basis(null, List.of(), null, Map.of(), List.of());

  /** A design point with its first-order index. */
  public record Point(double beta, DesignPoint point) {}

  public Basis with(Caveat caveat) {
    return new Basis(
        sampling,
        points,
        bounds,
        indices,
        Stream.concat(caveats.stream(), Stream.of(caveat)).toList());
  }

  /** The other indices, then the caveats, each by its name. */
  public Map<String, Double> betas() {
    Map<String, Double> all = new LinkedHashMap<>(indices);
    caveats.forEach(caveat -> all.put(caveat.kind().key(), caveat.beta()));
    return all;
  }
}
