package org.betaframe.engine.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.betaframe.study.check.Check;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Range;
import org.betaframe.study.result.Result;
import org.betaframe.study.unit.Figures;

/** Warns where sampling does not bear out an approximation of the same check. */
final class Comparison {
  /** A gap in β below this is not worth a word, however certain it is. */
  private static final double NOTABLE = 0.1;

  private Comparison() {}

  /** The results of all analyses of one case, with the warnings added. */
  static List<List<Result>> warn(List<List<Result>> byAnalysis) {
    IdentityHashMap<Check, List<Result>> sampled = new IdentityHashMap<>();
    byAnalysis.stream()
        .flatMap(List::stream)
        .filter(result -> result.sampling() != null && !result.analysis().method().hasOwnPeriod())
        .forEach(
            result ->
                sampled.computeIfAbsent(result.check(), check -> new ArrayList<>()).add(result));
    return byAnalysis.stream()
        .map(
            results ->
                results.stream()
                    .map(result -> warn(result, sampled.getOrDefault(result.check(), List.of())))
                    .toList())
        .toList();
  }

  private static Result warn(Result result, List<Result> sampled) {
    Result warned = result;
    if (result.sampling() == null
        && !result.analysis().method().hasOwnPeriod()
        && result.finding() instanceof Finding.Reliability own) {
      for (Result other : sampled) {
        Range interval = requireNonNull(other.sampling()).interval();
        double nearest =
            Math.max(interval.leastBeta(), Math.min(interval.greatestBeta(), own.beta()));
        double estimate =
            other.finding() instanceof Finding.Reliability found ? found.beta() : nearest;
        if (nearest != own.beta() && Math.abs(estimate - own.beta()) > NOTABLE) {
          String sign =
              other.finding() instanceof Finding.Reliability
                  ? "="
                  : estimate > own.beta() ? ">" : "<";
          warned =
              warned.withWarning(
                  "the sampling analysis '"
                      + other.analysis().name()
                      + "' disagrees: it gives β "
                      + sign
                      + " "
                      + Figures.fixed(estimate, 2));
        }
      }
    }
    return warned;
  }
}
