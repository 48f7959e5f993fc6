package org.betaframe.study.run;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.correction.Correction;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.Variable;
import org.betaframe.study.Variables;
import org.betaframe.study.check.Check;
import org.betaframe.study.result.Caveat;
import org.betaframe.study.result.DesignPoint;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Status;
import org.betaframe.study.unit.Figures;

/** Cornell's index: g at the mean over the standard deviation of its tangent there. */
public record FosmMethod() implements Method {
  @Override
  public String name() {
    return "fosm";
  }

  @Override
  public List<Result> analyse(
      Analysis analysis, List<Check> checks, PreparedCase prepared, Execution execution) {
    Evaluator evaluator = prepared.newEvaluator();
    List<Result> results = new ArrayList<>();
    for (Check check : checks) {
      execution.stopIfCancelled();
      results.add(compared(result(analysis, check, prepared, evaluator), prepared, execution));
      execution.finished(1);
    }
    return results;
  }

  /** Cornell's index can be far too high, so it is set against FORM's. */
  private static Result compared(Result result, PreparedCase prepared, Execution execution) {
    if (!(result.finding() instanceof Finding.Reliability own)) {
      return result;
    }
    Result form =
        new Approximation(
                result.analysis(),
                result.check(),
                prepared,
                prepared.newQuickEvaluator(),
                execution,
                FormMethod.Depth.NEAREST)
            .result();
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

  private static Result result(
      Analysis analysis, Check check, PreparedCase prepared, Evaluator evaluator) {
    Case situation = prepared.situation();
    Finding finding =
        check.limit().system() != null
            ? new Finding.NoAnswer(
                Status.NOT_CONVERGED,
                "a system has no Cornell index; use form or a sampling method")
            : DesignSearch.obstacle(check.limit().margin(), prepared, evaluator);
    if (finding != null) {
      return new Result(analysis, situation, check, finding, 0, List.of());
    }
    SmoothModes smooth = SmoothModes.of(check.limit(), evaluator, situation.variables().means());
    Tangent whole = Tangent.of(evaluator.compile(check.limit().margin()), situation.variables());
    Tangent least = null;
    String mode = "";
    for (int i = 0; i < smooth.modes().size(); i++) {
      Tangent tangent = Tangent.of(smooth.margin(i), situation.variables());
      if (smooth.holdsAt(i, situation.variables().means())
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
              point(least, mode, check, situation.variables()));
    }
    return new Result(analysis, situation, check, finding, smooth.modes().size() + 1L, List.of());
  }

  /** The likeliest point of the tangent plane, were all variables normal. */
  private static DesignPoint point(Tangent tangent, String mode, Check check, Variables variables) {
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
