package org.betaframe.engine.method;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.SampledModel;
import org.betaframe.engine.evaluate.Subspace;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.BySlices;
import org.betaframe.engine.task.Findings;
import org.betaframe.engine.task.NamedLimit;
import org.betaframe.reliability.distribution.Interval;
import org.betaframe.reliability.sensitivity.Regression;
import org.betaframe.reliability.sensitivity.Sensitivity;
import org.betaframe.reliability.sensitivity.SensitivityIndex;
import org.betaframe.reliability.sensitivity.Sobol;
import org.betaframe.reliability.simulation.Simulation;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.check.Check;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Indices;
import org.betaframe.study.finding.Status;
import org.betaframe.study.variable.Variables;
import org.jspecify.annotations.Nullable;

/** Global sensitivity of checks' margins and of outputs, all from one set of samples. */
public record SensitivityMethod(Measure measure, long samples, long seed)
    implements SamplingMethod<BySlices.Slice, Findings>, BySlices {
  /** Which indices are wanted. */
  public enum Measure {
    SOBOL,
    SRC,
    PRCC
  }

  @Override
  public String name() {
    return measure.name().toLowerCase(Locale.ROOT);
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
    List<NamedLimit> subjects = limits(analysis, studyCase, analysis.checksOf(studyCase));
    Subspace subspace =
        new Subspace(studyCase.variables(), subjects.stream().map(NamedLimit::margin).toList());
    if (subjects.stream().anyMatch(each -> !studyCase.model().bearingOn(each.margin()).isEmpty())) {
      return name()
          + " takes only readings and bounds of single, uncorrelated variables; form gives α² under these observations";
    }
    if (measure != Measure.PRCC && !subspace.joint().isIndependent()) {
      return name()
          + " assumes independent variables, but some that it would rate are correlated; use prcc, or remove the correlation";
    }
    Interval allowed =
        Regression.samplesAllowed(subspace.dimension(), Math.max(1, subjects.size()));
    return measure == Measure.SOBOL || allowed.contains((double) samples)
        ? null
        : "for these variables and checks, 'samples' must be from "
            + (long) allowed.lower()
            + " to "
            + (long) allowed.upper();
  }

  @Override
  public Findings analyse(
      Slice slice, AnalysisInput input, PreparedCase prepared, Execution execution) {
    List<Optional<Finding.NoAnswer>> absences =
        input.limits().stream()
            .map(
                each ->
                    Optional.ofNullable(
                        each.absence() != null
                            ? each.absence()
                            : SampledModel.obstacle(each.margin(), prepared)))
            .toList();
    List<Expr> formulas =
        IntStream.range(0, absences.size())
            .filter(i -> absences.get(i).isEmpty())
            .mapToObj(i -> input.limits().get(i).margin())
            .toList();
    SampledModel model = new SampledModel(prepared, formulas, execution);
    long evaluations =
        measure == Measure.SOBOL ? samples * (model.subspace().dimension() + 2) : samples;
    Iterator<Sensitivity> found =
        execution
            .<List<Sensitivity>>simulate(
                cost(),
                evaluations,
                workers -> formulas.isEmpty() ? List.of() : run(model.simulation(workers)))
            .iterator();
    List<Indices> rows = new ArrayList<>();
    for (Optional<Finding.NoAnswer> absence : absences) {
      rows.add(
          absence
              .map(none -> none(none.status(), none.reason()))
              .orElseGet(() -> indices(found.next(), model.subspace(), prepared.variables())));
    }
    return new Findings(List.of(), rows, List.of());
  }

  private static Indices none(Status status, String reason) {
    return new Indices(status, reason, List.of(), null, 0, List.of());
  }

  private Indices indices(Sensitivity sensitivity, Subspace subspace, Variables variables) {
    List<Indices.Index> indices = new ArrayList<>();
    if (sensitivity instanceof Sensitivity.Variance shares) {
      add("first", shares.firstOrder(), subspace, variables, indices);
      add("total", shares.total(), subspace, variables, indices);
      return new Indices(Status.OK, "", indices, null, shares.evaluations(), shares.warnings());
    }
    if (sensitivity instanceof Sensitivity.Coefficients fit) {
      add(name(), fit.coefficients(), subspace, variables, indices);
      return new Indices(Status.OK, "", indices, fit.rSquared(), fit.evaluations(), fit.warnings());
    }
    return none(Status.UNDEFINED, ((Sensitivity.Undefined) sensitivity).reason());
  }

  private List<Sensitivity> run(Simulation simulation) {
    return switch (measure) {
      case SOBOL -> new Sobol(samples, seed).run(simulation);
      case SRC -> Regression.sample(simulation, samples, seed).src();
      case PRCC -> Regression.sample(simulation, samples, seed).prcc();
    };
  }

  private static void add(
      String measure,
      List<SensitivityIndex> found,
      Subspace subspace,
      Variables variables,
      List<Indices.Index> indices) {
    for (int i = 0; i < found.size(); i++) {
      indices.add(
          new Indices.Index(
              variables.all().get(subspace.index(i)).name(),
              measure,
              found.get(i).value(),
              Estimates.range(found.get(i).interval())));
    }
  }
}
