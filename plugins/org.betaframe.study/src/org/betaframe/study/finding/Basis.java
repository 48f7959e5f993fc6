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
 * @param life β year by year, if the analysis is of a lifetime
 */
public record Basis(
    @Nullable Sampling sampling,
    List<Point> points,
    @Nullable Range bounds,
    Map<String, Double> indices,
    List<Caveat> caveats,
    List<Exhibit> exhibits,
    @Nullable Life life) {
  /** The name of the index that is β before the observations. */
  public static final String PRIOR = "prior";

  /** What the name of an index starts with that is β with one load leading. */
  public static final String LEADING = "leading ";

  public static final Basis NONE = approximated(List.of(), null, Map.of());

  /** A design point with its first-order index. */
  public record Point(double beta, DesignPoint point) {}

  public static Basis sampled(Sampling sampling) {
    return new Basis(sampling, List.of(), null, Map.of(), List.of(), List.of(), null);
  }

  public static Basis approximated(
      List<Point> points, @Nullable Range bounds, Map<String, Double> indices) {
    return new Basis(null, points, bounds, indices, List.of(), List.of(), null);
  }

  public Basis with(Caveat caveat) {
    return new Basis(
        sampling,
        points,
        bounds,
        indices,
        Stream.concat(caveats.stream(), Stream.of(caveat)).toList(),
        exhibits,
        life);
  }

  public Basis with(Exhibit exhibit) {
    return new Basis(
        sampling,
        points,
        bounds,
        indices,
        caveats,
        Stream.concat(exhibits.stream(), Stream.of(exhibit)).toList(),
        life);
  }

  public Basis with(Life years) {
    return new Basis(sampling, points, bounds, indices, caveats, exhibits, years);
  }

  public Basis withIndex(String name, double beta) {
    Map<String, Double> more = new LinkedHashMap<>(indices);
    more.put(name, beta);
    return new Basis(sampling, points, bounds, more, caveats, exhibits, life);
  }

  Basis about(Variables variables) {
    return new Basis(
        sampling,
        points.stream().map(each -> new Point(each.beta, each.point.about(variables))).toList(),
        bounds,
        indices,
        caveats,
        exhibits,
        life);
  }

  /** The other indices, then the caveats, each by its name. */
  public Map<String, Double> betas() {
    Map<String, Double> all = new LinkedHashMap<>(indices);
    caveats.stream()
        .filter(caveat -> caveat.kind() != Caveat.Kind.DOUBTED)
        .forEach(caveat -> all.put(caveat.kind().key(), caveat.beta()));
    return all;
  }
}
