package org.betaframe.study.run;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.Variable;
import org.betaframe.study.Variables;
import org.betaframe.study.check.Check;
import org.betaframe.study.result.DesignPoint;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Status;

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
      results.add(result(analysis, check, prepared, evaluator));
      execution.finished(1);
    }
    return results;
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
      Tangent tangent = Tangent.of(smooth.margins().get(i), situation.variables());
      if (Double.isFinite(tangent.beta())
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
