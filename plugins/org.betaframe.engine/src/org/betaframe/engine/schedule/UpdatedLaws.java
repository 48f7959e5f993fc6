package org.betaframe.engine.schedule;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.method.StatisticsMethod;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.Findings;
import org.betaframe.engine.task.NamedLimit;
import org.betaframe.study.Case;
import org.betaframe.study.CaseModel;
import org.betaframe.study.check.Limit;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.Summary;
import org.betaframe.study.observation.Observation;
import org.betaframe.study.observation.Observations;
import org.betaframe.study.result.UpdatedLaw;
import org.betaframe.study.variable.Variable;

/** The laws of a case's variables before and after its observations. */
final class UpdatedLaws {
  /**
   * A reading of a frame bears on all its variables. Of more than this, only those that change are
   * given.
   */
  private static final int FEW = 12;

  private static final int MOST = 500;

  /** A smaller change of the mean or the deviation, as a share of the deviation, may be noise. */
  private static final double NOTABLE = 0.1;

  private UpdatedLaws() {}

  /** The first case at each sweep point that has its set of observations. */
  static Predicate<Case> firstOfTheirKind(List<Case> cases) {
    Set<List<Object>> seen = new HashSet<>();
    Set<Case> first = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Case each : cases) {
      Observations all = each.model().observations();
      if (!all.isEmpty()
          && seen.add(
              List.of(
                  each.sweep(),
                  all.direct().stream()
                      .map(update -> List.of(update.location(), update.after().mean()))
                      .toList(),
                  all.indirect().stream().map(Observation::location).toList()))) {
        first.add(each);
      }
    }
    return first::contains;
  }

  static List<UpdatedLaw> of(
      Case studyCase, PreparedCase prepared, Function<AnalysisInput, Findings> runner) {
    CaseModel model = studyCase.model();
    List<Variable> before = model.prior().variables().all();
    Map<Integer, Summary> after = new TreeMap<>();
    model
        .observations()
        .direct()
        .forEach(update -> after.put(update.index(), Summary.of(update.after())));
    BitSet observed = new BitSet();
    model.observations().indirect().forEach(each -> observed.or(each.formula().variables()));
    int[] indices =
        IntStream.concat(observed.stream(), model.variables().joint().linkedWith(observed).stream())
            .distinct()
            .limit(MOST)
            .toArray();
    if (indices.length > 0) {
      int samples =
          8
              * model.observations().indirect().stream()
                  .mapToInt(
                      each ->
                          prepared.with(model.with(each.frame())).affordableSamples(each.formula()))
                  .min()
                  .orElseThrow();
      List<NamedLimit> variables =
          IntStream.of(indices)
              .mapToObj(
                  i ->
                      NamedLimit.of(
                          before.get(i).name(),
                          null,
                          new Limit(Expr.variable(i, 0), List.of()),
                          false,
                          null))
              .toList();
      List<Summary> sampled =
          runner
              .apply(
                  new AnalysisInput(
                      new StatisticsMethod(samples < 8192 ? samples / 4 : samples, 0),
                      model.withoutFrame(),
                      variables,
                      true))
              .summaries();
      for (int k = 0; k < indices.length; k++) {
        if (indices.length <= FEW
            || after.containsKey(indices[k])
            || hasChanged(before.get(indices[k]), sampled.get(k))) {
          after.put(indices[k], sampled.get(k));
        }
      }
    }
    return after.entrySet().stream()
        .map(
            each ->
                new UpdatedLaw(
                    studyCase,
                    before.get(each.getKey()),
                    Summary.of(before.get(each.getKey())),
                    each.getValue()))
        .toList();
  }

  private static boolean hasChanged(Variable before, Summary after) {
    double slight = NOTABLE * before.standardDeviation();
    return Math.abs(after.mean().value() - before.mean()) > slight
        || Math.abs(after.deviation().value() - before.standardDeviation()) > slight;
  }
}
