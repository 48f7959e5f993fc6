package org.betaframe.engine.method;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.engine.evaluate.Evaluator;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.Subspace;
import org.betaframe.engine.evaluate.Tangent;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.BySlices;
import org.betaframe.engine.task.Findings;
import org.betaframe.engine.task.Method;
import org.betaframe.engine.task.NamedLimit;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.correction.Correction;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Caveat;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Status;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.variable.Variable;
import org.betaframe.study.variable.Variables;
import org.jspecify.annotations.Nullable;

/** Cornell's index: g at the mean over the standard deviation of its tangent there. */
public record FosmMethod() implements Method<BySlices.Slice, Findings>, BySlices {
  @Override
  public String name() {
    return "fosm";
  }

  @Override
  public @Nullable String objection(Analysis analysis, Case studyCase) {
    return analysis.checksOf(studyCase).stream()
            .allMatch(check -> studyCase.model().bearingOn(check.limit().margin()).isEmpty())
        ? null
        : "fosm takes only readings and bounds of single, uncorrelated variables; use form for these observations";
  }

  @Override
  public int sliceSize() {
    return Integer.MAX_VALUE;
  }

  @Override
  public Findings analyse(
      Slice slice, AnalysisInput input, PreparedCase prepared, Execution execution) {
    Evaluator evaluator = prepared.newEvaluator();
    List<Answer> answers = new ArrayList<>();
    for (NamedLimit check : slice.of(input.limits())) {
      execution.stopIfCancelled();
      Answer answer = answer(check, prepared, evaluator);
      answers.add(input.scrutinised() ? compared(answer, check, prepared, execution) : answer);
      execution.finished(1);
    }
    return Findings.of(answers);
  }

  /** Cornell's index can be far too high, so it is set against FORM's. */
  private static Answer compared(
      Answer result, NamedLimit check, PreparedCase prepared, Execution execution) {
    if (!(result.finding() instanceof Finding.Reliability own)) {
      return result;
    }
    Answer form =
        new Approximation(
                check, prepared, prepared.newQuickEvaluator(), execution, FormMethod.Depth.NEAREST)
            .corrected();
    double beta = form.cautiousBeta();
    return form.finding() instanceof Finding.Reliability && own.beta() - beta > Correction.NOTABLE
        ? result.with(
            new Caveat(
                Caveat.Kind.CORRECTED,
                beta,
                form.shownBeta(),
                "Cornell's index ignores the laws' tails and the shape of g: with them, β = "
                    + Figures.fixed(beta, 2)),
            0)
        : result;
  }

  private static Answer answer(NamedLimit check, PreparedCase prepared, Evaluator evaluator) {

    Finding finding =
        check.limit().system() != null
            ? new Finding.NoAnswer(
                Status.NOT_CONVERGED,
                "a system has no Cornell index; use form or a sampling method")
            : DesignSearch.obstacle(check.limit().margin(), prepared, evaluator);
    if (finding != null) {
      return Answer.of(finding, 0);
    }
    SmoothModes smooth = SmoothModes.of(check.limit(), evaluator, prepared.variables().means());
    Tangent whole = Tangent.of(evaluator.compile(check.limit().margin()), prepared.variables());
    Tangent least = null;
    String mode = "";
    for (int i = 0; i < smooth.modes().size(); i++) {
      Tangent tangent = Tangent.of(smooth.margin(i), prepared.variables());
      if (smooth.holdsAt(i, prepared.variables().means())
          && Double.isFinite(tangent.beta())
          && (least == null || tangent.beta() < least.beta() - 1e-9)) {
        least = tangent;
        mode = smooth.modes().get(i).name();
      }
    }
    if (least == null || (whole.value() <= 0) != (least.value() <= 0)) {
      finding =
          new Finding.NoAnswer(
              Status.NOT_CONVERGED,
              "the limit state has no slope, or no value, at the mean; use form");
    } else {
      finding =
          new Finding.Reliability(
              least.beta(),
              StandardNormal.cdf(-least.beta()),
              point(least, mode, check, prepared.variables()));
    }
    return Answer.of(finding, smooth.modes().size() + 1L);
  }

  /** The likeliest point of the tangent plane, were all variables normal. */
  private static DesignPoint point(
      Tangent tangent, String mode, NamedLimit check, Variables variables) {
    Subspace subspace = new Subspace(variables, check.limit().margin());
    double[] values = new double[subspace.dimension()];
    double[] alphas = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      int index = subspace.index(i);
      Variable variable = variables.all().get(index);
      values[i] =
          variable.mean()
              - tangent.beta()
                  * variable.standardDeviation()
                  * tangent.correlated()[index]
                  / tangent.deviation();
      alphas[i] = -tangent.scaled()[index];
    }
    return new DesignPoint(mode, subspace.coordinates(values, Vectors.unit(alphas)), List.of());
  }
}
