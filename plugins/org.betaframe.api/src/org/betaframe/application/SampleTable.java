package org.betaframe.application;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.SampledModel;
import org.betaframe.engine.evaluate.SampledValues;
import org.betaframe.engine.method.StatisticsMethod;
import org.betaframe.engine.method.Subjects;
import org.betaframe.engine.task.NamedLimit;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.observation.Observation;
import org.betaframe.study.observation.Observations;
import org.betaframe.study.progress.Monitor;
import org.betaframe.study.variable.Variable;

/**
 * Samples of one case for other programs: its variables, its outputs and its checks' margins, in
 * base units.
 */
public final class SampleTable {
  private SampleTable() {}

  /**
   * Hands on the names of the columns, then each row. The first column is the sample's weight,
   * which is 1 unless observations bear on it.
   *
   * @return what must be said of the samples
   * @throws UndefinedException if the case cannot be sampled
   */
  public static List<String> write(
      Case studyCase,
      long samples,
      long seed,
      Consumer<List<String>> header,
      Consumer<double[]> rows) {
    PreparedCase prepared = new PreparedCase(studyCase.model());
    List<NamedLimit> subjects =
        Subjects.of(
                new Analysis("", new StatisticsMethod(samples, seed), Set.of(), Set.of(), null),
                studyCase,
                studyCase.checks())
            .stream()
            .filter(each -> each.absence() == null)
            .toList();
    List<Variable> variables = studyCase.variables().all();
    List<Expr> formulas =
        Stream.concat(
                IntStream.range(0, variables.size()).mapToObj(i -> Expr.variable(i, 0)),
                subjects.stream().map(NamedLimit::margin))
            .toList();
    return Execution.onThreads(
        1,
        Monitor.SILENT,
        0,
        execution -> {
          SampledValues values = new SampledValues(prepared, formulas, execution);
          Stream.concat(
                  Stream.ofNullable(values.posterior().obstacle()),
                  subjects.stream()
                      .map(each -> SampledModel.obstacle(each.margin(), prepared))
                      .filter(Objects::nonNull))
              .findFirst()
              .ifPresent(
                  obstacle -> {
                    throw new UndefinedException(obstacle.status(), obstacle.reason());
                  });
          long checks =
              studyCase.checks().stream().filter(check -> check.limit().system() == null).count();
          List<String> names = new ArrayList<>(List.of("weight"));
          variables.forEach(variable -> names.add("variable." + variable.name()));
          for (int k = 0; k < subjects.size(); k++) {
            NamedLimit subject = subjects.get(k);
            names.add(
                (k < checks ? "margin." : "output.")
                    + subject.name()
                    + (subject.member() == null ? "" : "[" + subject.member() + "]"));
          }
          header.accept(names);
          values.draw(
              samples,
              seed,
              (point, found, weight) -> {
                double[] row = new double[names.size()];
                row[0] = weight;
                System.arraycopy(found, 0, row, 1, found.length);
                System.arraycopy(point, 0, row, 1, point.length);
                rows.accept(row);
              });
          double probability =
              formulas.stream()
                  .mapToDouble(formula -> prepared.probabilityOfObservations(formula, execution))
                  .min()
                  .orElse(1);
          return probability < Observation.SURPRISING
              ? List.of(Observations.doubt(probability))
              : List.<String>of();
        });
  }
}
