package org.betaframe.study.finding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.betaframe.study.variable.Variables;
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
    List<Caveat> caveats,
    List<Exhibit> exhibits) {
  public static final Basis NONE = approximated(List.of(), null, Map.of());

  /** A design point with its first-order index. */
  public record Point(double beta, DesignPoint point) {}

  public static Basis sampled(Sampling sampling) {
    return new Basis(sampling, List.of(), null, Map.of(), List.of(), List.of());
  }

  public static Basis approximated(
      List<Point> points, @Nullable Range bounds, Map<String, Double> indices) {
    return new Basis(null, points, bounds, indices, List.of(), List.of());
  }

  public Basis with(Caveat caveat) {
    return new Basis(
        sampling,
        points,
        bounds,
        indices,
        Stream.concat(caveats.stream(), Stream.of(caveat)).toList(),
        exhibits);
  }

  public Basis with(Exhibit exhibit) {
    return new Basis(
        sampling,
        points,
        bounds,
        indices,
        caveats,
        Stream.concat(exhibits.stream(), Stream.of(exhibit)).toList());
  }

  Basis about(Variables variables) {
    return new Basis(
        sampling,
        points.stream().map(each -> new Point(each.beta, each.point.about(variables))).toList(),
        bounds,
        indices,
        caveats,
        exhibits);
  }

  /** The other indices, then the caveats, each by its name. */
  public Map<String, Double> betas() {
    Map<String, Double> all = new LinkedHashMap<>(indices);
    caveats.forEach(caveat -> all.put(caveat.kind().key(), caveat.beta()));
    return all;
  }
}
