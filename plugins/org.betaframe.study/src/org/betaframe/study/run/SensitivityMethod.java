package org.betaframe.study.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.betaframe.reliability.Interval;
import org.betaframe.reliability.sensitivity.Index;
import org.betaframe.reliability.sensitivity.Regression;
import org.betaframe.reliability.sensitivity.Sensitivity;
import org.betaframe.reliability.sensitivity.Sobol;
import org.betaframe.reliability.simulation.Simulation;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.Output;
import org.betaframe.study.check.Check;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Sensitivities;
import org.betaframe.study.result.Status;
import org.betaframe.study.structure.Element;
import org.jspecify.annotations.Nullable;

/** Global sensitivity of checks' margins and of outputs, all from one set of samples. */
public record SensitivityMethod(Measure measure, long samples, long seed)
    implements SamplingMethod {
  /** Which indices are wanted. */
  public enum Measure {
    SOBOL,
    SRC,
    PRCC
  }

  /** A check or an output, with the reason why it cannot be sampled, if there is one. */
  private record Subject(
      String name, @Nullable Element member, Expr formula, Finding.@Nullable NoAnswer absence) {}

  @Override
  public String name() {
    return measure.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean givesBeta() {
    return false;
  }

  @Override
  public List<Result> analyse(
      Analysis analysis, List<Check> checks, PreparedCase prepared, Execution execution) {
    return List.of();
  }

  /** Unless some are named: all checks but systems, and all outputs that a variable reaches. */
  private static List<Subject> subjects(Analysis analysis, Case situation) {
    boolean named = !analysis.checks().isEmpty();
    List<Subject> subjects = new ArrayList<>();
    for (Check check : analysis.checksOf(situation)) {
      if (check.limit().system() == null) {
        subjects.add(new Subject(check.name(), check.subject(), check.limit().margin(), null));
      } else if (named) {
        subjects.add(
            new Subject(
                check.name(),
                check.subject(),
                Expr.ZERO,
                new Finding.NoAnswer(
                    Status.UNDEFINED, "a system has no margin of its own; name its checks")));
      }
    }
    for (Output output : situation.outputs()) {
      Expr formula = Objects.requireNonNullElse(output.formula(), Expr.ZERO);
      if (named
          ? analysis.checks().contains(output.name())
          : !formula.isPending() && !formula.variables().isEmpty()) {
        subjects.add(
            new Subject(
                output.name(),
                output.subject(),
                formula,
                formula.isPending()
                    ? new Finding.NoAnswer(
                        Status.UNDEFINED, "it is the result of an analysis, and not random")
                    : output.absence()));
      }
    }
    return subjects;
  }

  @Override
  public @Nullable String objection(Analysis analysis, Case situation) {
    List<Subject> subjects = subjects(analysis, situation);
    Subspace subspace =
        new Subspace(situation.variables(), subjects.stream().map(Subject::formula).toList());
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
  public List<Sensitivities> sensitivities(
      Analysis analysis, PreparedCase prepared, Execution execution) {
    Case situation = prepared.situation();
    List<Subject> subjects =
        subjects(analysis, situation).stream()
            .map(
                each ->
                    each.absence != null
                        ? each
                        : new Subject(
                            each.name,
                            each.member,
                            each.formula,
                            SampledModel.obstacle(each.formula, prepared)))
            .toList();
    List<Expr> formulas =
        subjects.stream().filter(each -> each.absence == null).map(Subject::formula).toList();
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
    List<Sensitivities> rows = new ArrayList<>();
    for (Subject subject : subjects) {
      String member = subject.member == null ? null : subject.member.name();
      Finding.NoAnswer absence = subject.absence;
      Sensitivity sensitivity =
          absence == null ? found.next() : new Sensitivity.Undefined(absence.reason());
      List<Sensitivities.Index> indices = new ArrayList<>();
      if (sensitivity instanceof Sensitivity.Variance shares) {
        add("first", shares.firstOrder(), model.subspace(), situation, indices);
        add("total", shares.total(), model.subspace(), situation, indices);
        rows.add(
            new Sensitivities(
                analysis,
                situation,
                subject.name,
                member,
                Status.OK,
                "",
                indices,
                null,
                shares.evaluations(),
                shares.warnings()));
      } else if (sensitivity instanceof Sensitivity.Coefficients fit) {
        add(name(), fit.coefficients(), model.subspace(), situation, indices);
        rows.add(
            new Sensitivities(
                analysis,
                situation,
                subject.name,
                member,
                Status.OK,
                "",
                indices,
                fit.rSquared(),
                fit.evaluations(),
                fit.warnings()));
      } else {
        rows.add(
            new Sensitivities(
                analysis,
                situation,
                subject.name,
                member,
                absence == null ? Status.UNDEFINED : absence.status(),
                ((Sensitivity.Undefined) sensitivity).reason(),
                indices,
                null,
                0,
                List.of()));
      }
    }
    return rows;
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
      List<Index> found,
      Subspace subspace,
      Case situation,
      List<Sensitivities.Index> indices) {
    for (int i = 0; i < found.size(); i++) {
      indices.add(
          new Sensitivities.Index(
              situation.variables().all().get(subspace.index(i)).name(),
              measure,
              found.get(i).value(),
              Estimates.range(found.get(i).interval())));
    }
  }
}
