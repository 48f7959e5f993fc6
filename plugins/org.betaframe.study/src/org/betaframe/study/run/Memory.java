package org.betaframe.study.run;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.Output;
import org.betaframe.study.check.Check;
import org.betaframe.study.result.Basis;
import org.betaframe.study.result.DesignPoint;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Sensitivities;
import org.jspecify.annotations.Nullable;

/**
 * The results of the last run of one file, so that the next reruns only what an edit changed. What
 * a finished run did not need is forgotten.
 */
public final class Memory {
  private final Map<String, List<Result>> results = new ConcurrentHashMap<>();
  private final Map<String, List<Sensitivities>> sensitivities = new ConcurrentHashMap<>();
  private final Map<String, OutputValue> searches = new ConcurrentHashMap<>();

  /** The keys that one run asks for. */
  final class Visit {
    private final Set<String> used = ConcurrentHashMap.newKeySet();

    /** The results under a key, as results of this analysis, case and checks; null if unknown. */
    @Nullable List<Result> results(
        String key, Analysis analysis, Case situation, List<Check> checks) {
      used.add(key);
      List<Result> old = results.get(key);
      return old == null
          ? null
          : IntStream.range(0, old.size())
              .mapToObj(i -> moved(old.get(i), analysis, situation, checks.get(i)))
              .toList();
    }

    @Nullable List<Sensitivities> sensitivities(String key, Analysis analysis, Case situation) {
      used.add(key);
      List<Sensitivities> old = sensitivities.get(key);
      return old == null
          ? null
          : old.stream()
              .map(
                  row ->
                      new Sensitivities(
                          analysis,
                          situation,
                          row.name(),
                          row.member(),
                          row.status(),
                          row.reason(),
                          row.indices(),
                          row.rSquared(),
                          row.evaluations(),
                          row.warnings()))
              .toList();
    }

    @Nullable OutputValue search(String key, Case situation, Output output) {
      used.add(key);
      OutputValue old = searches.get(key);
      return old == null
          ? null
          : new OutputValue(
              situation,
              output,
              old.status(),
              old.value(),
              old.reason(),
              old.warnings(),
              old.minima());
    }

    void keepResults(String key, List<Result> found) {
      results.put(key, found);
    }

    void keepSensitivities(String key, List<Sensitivities> found) {
      sensitivities.put(key, found);
    }

    void keepSearch(String key, OutputValue found) {
      searches.put(key, found);
    }

    void finish() {
      results.keySet().retainAll(used);
      sensitivities.keySet().retainAll(used);
      searches.keySet().retainAll(used);
    }
  }

  private static Result moved(Result old, Analysis analysis, Case situation, Check check) {
    DesignPoint point = old.designPoint();
    Finding finding =
        point != null && old.finding() instanceof Finding.Reliability found
            ? new Finding.Reliability(found.beta(), found.pf(), moved(point, situation))
            : old.finding();
    Basis basis = old.basis();
    List<Basis.Point> points =
        basis.points().stream()
            .map(each -> new Basis.Point(each.beta(), moved(each.point(), situation)))
            .toList();
    return new Result(
        analysis,
        situation,
        check,
        finding,
        old.evaluations(),
        old.warnings(),
        new Basis(basis.sampling(), points, basis.bounds(), basis.indices(), basis.caveats()));
  }

  /** The variables are the same, but may stand on other lines. */
  private static DesignPoint moved(DesignPoint point, Case situation) {
    return new DesignPoint(
        point.mode(),
        point.coordinates().stream()
            .map(
                each ->
                    new DesignPoint.Coordinate(
                        situation.variables().all().get(each.index()),
                        each.index(),
                        each.value(),
                        each.alpha()))
            .toList(),
        point.details());
  }
}
