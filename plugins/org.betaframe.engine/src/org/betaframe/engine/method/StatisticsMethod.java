package org.betaframe.engine.method;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.SampledModel;
import org.betaframe.engine.evaluate.SampledValues;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.BySlices;
import org.betaframe.engine.task.Findings;
import org.betaframe.engine.task.NamedLimit;
import org.betaframe.reliability.sampling.WeightedSampling;
import org.betaframe.reliability.sampling.WeightedValues;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.check.Check;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Status;
import org.betaframe.study.finding.Summary;
import org.jspecify.annotations.Nullable;

/**
 * The mean, the deviation, quantiles and a histogram of outputs and of checks' margins, all from
 * one set of samples.
 */
public record StatisticsMethod(long samples, long seed)
    implements SamplingMethod<BySlices.Slice, Findings>, BySlices {
  /** The numbers that it may keep in memory. */
  private static final long CAPACITY = 30_000_000;

  @Override
  public String name() {
    return "statistics";
  }

  @Override
  public boolean givesBeta() {
    return false;
  }

  @Override
  public int sliceSize() {
    return Integer.MAX_VALUE;
  }

  @Override
  public List<NamedLimit> limits(Analysis analysis, Case studyCase, List<Check> checks) {
    return Subjects.of(analysis, studyCase, checks);
  }

  @Override
  public @Nullable String objection(Analysis analysis, Case studyCase) {
    long most = CAPACITY / (1 + limits(analysis, studyCase, analysis.checksOf(studyCase)).size());
    return samples > most
        ? "statistics keeps its samples in memory, so for these checks and outputs 'samples' must be at most "
            + most
        : null;
  }

  @Override
  public Findings analyse(
      Slice slice, AnalysisInput input, PreparedCase prepared, Execution execution) {
    List<Optional<Finding.NoAnswer>> absences =
        input.limits().stream()
            .map(
                each ->
                    Optional.ofNullable(each.absence())
                        .or(
                            () ->
                                Optional.ofNullable(SampledModel.obstacle(each.margin(), prepared)))
                        .or(
                            () ->
                                Optional.ofNullable(
                                    prepared
                                        .posterior(List.of(each.margin()), execution)
                                        .obstacle())))
            .toList();
    List<Expr> formulas =
        IntStream.range(0, absences.size())
            .filter(i -> absences.get(i).isEmpty())
            .mapToObj(i -> input.limits().get(i).margin())
            .toList();
    Iterator<SampledValues.Column> columns =
        new SampledValues(prepared, formulas, execution)
            .columns(formulas.isEmpty() ? 0 : (int) samples, seed)
            .iterator();
    return new Findings(
        List.of(),
        List.of(),
        absences.stream()
            .map(absence -> absence.map(Summary::none).orElseGet(() -> summary(columns.next())))
            .toList());
  }

  private Summary summary(SampledValues.Column column) {
    WeightedValues values = column.values();
    if (values.effective() < WeightedSampling.FEW) {
      return Summary.none(
          new Finding.NoAnswer(
              Status.UNDEFINED, "too few samples have a value and fit what was observed"));
    }
    double[] edges =
        Summary.edges(
            values.quantile(Summary.TAIL).value(), values.quantile(1 - Summary.TAIL).value());
    return new Summary(
        Status.OK,
        "",
        figure(values.mean()),
        figure(values.deviation()),
        Summary.LEVELS.stream().map(level -> figure(values.quantile(level))).toList(),
        DoubleStream.of(edges).boxed().toList(),
        DoubleStream.of(values.shares(edges)).boxed().toList(),
        samples,
        column.warnings());
  }

  private static Summary.Figure figure(WeightedValues.Figure sampled) {
    return new Summary.Figure(sampled.value(), Estimates.range(sampled.interval()));
  }
}
