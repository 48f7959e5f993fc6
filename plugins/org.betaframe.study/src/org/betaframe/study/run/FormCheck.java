package org.betaframe.study.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.form.Form;
import org.betaframe.reliability.form.Search;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.check.Check;
import org.betaframe.study.check.Mode;
import org.betaframe.study.check.Requirement;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.result.DesignPoint;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Status;

/** The search for the design point of one check, and its translation into a result. */
final class FormCheck {
  private final Analysis analysis;
  private final Check check;
  private final PreparedCase prepared;
  private final Case situation;
  private final Evaluator evaluator;
  private final Subspace subspace;
  private final double[] means;

  FormCheck(Analysis analysis, Check check, PreparedCase prepared, Evaluator evaluator) {
    this.analysis = analysis;
    this.check = check;
    this.prepared = prepared;
    this.evaluator = evaluator;
    situation = prepared.situation();
    subspace = new Subspace(situation.variables(), check.limit().margin());
    means = situation.variables().means();
  }

  Result search(Execution execution) {
    Expr margin = check.limit().margin();
    Finding.NoAnswer obstacle = prepared.obstacle(margin);
    if (obstacle != null) {
      return result(obstacle, 0, List.of());
    }
    if (subspace.dimension() == 0) {
      String verdict = evaluator.value(margin, means) > 0 ? "never fails" : "always fails";
      return result(
          new Finding.NoAnswer(
              Status.NOT_CONVERGED, "no random variable reaches this check, so it " + verdict),
          1,
          List.of());
    }
    SmoothModes smooth = SmoothModes.of(check.limit(), evaluator, means);
    LimitState whole = subspace.limitState(evaluator.compile(margin), execution);
    List<LimitState> modes =
        smooth.modes().size() == 1
            ? List.of()
            : smooth.margins().stream().map(mode -> subspace.limitState(mode, execution)).toList();
    Search search = Form.search(subspace.joint(), whole, modes);
    if (search instanceof Search.Found found) {
      return found(found, smooth);
    }
    return result(
        new Finding.NoAnswer(Status.NOT_CONVERGED, ((Search.Failed) search).reason()),
        search.evaluations(),
        List.of());
  }

  private Result found(Search.Found found, SmoothModes smooth) {
    double[] values = found.point().physical();
    double[] alphas = found.point().gamma();
    double[] point = subspace.embed(values);
    Mode mode =
        found.mode() < 0 ? smooth.leastAt(point) : smooth.nameAt(found.mode(), point, means);
    List<DesignPoint.Coordinate> coordinates = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      int index = subspace.index(i);
      coordinates.add(
          new DesignPoint.Coordinate(
              situation.variables().all().get(index), index, values[i], alphas[i]));
    }
    List<DesignPoint.Detail> details = new ArrayList<>();
    for (Mode.Detail detail : mode.details()) {
      Evaluator.Compiled formula = evaluator.compile(detail.quantity().formula());
      details.add(
          new DesignPoint.Detail(
              detail.name(), formula.value(point), formula.value(means), detail.quantity().unit()));
    }
    List<String> warnings = new ArrayList<>(found.warnings());
    if (!smooth.complete()) {
      warnings.add(
          "The limit has more than "
              + SmoothModes.MOST
              + " failure modes, and not all were searched: β may be too high.");
    }
    Stream.concat(
            situation.requirements().stream().filter(this::concerns), mode.assumptions().stream())
        .filter(requirement -> evaluator.value(requirement.margin(), point) <= 0)
        .map(requirement -> "At the design point " + requirement.breach() + ".")
        .distinct()
        .forEach(warnings::add);
    DesignPoint designPoint = new DesignPoint(mode.name(), coordinates, details);
    return result(
        new Finding.Reliability(found.beta(), found.pf(), designPoint),
        found.evaluations(),
        warnings);
  }

  private boolean concerns(Requirement requirement) {
    BitSet others = requirement.margin().variables();
    others.andNot(check.limit().margin().variables());
    return others.isEmpty();
  }

  private Result result(Finding finding, int evaluations, List<String> warnings) {
    return new Result(analysis, situation, check, finding, evaluations, warnings);
  }
}
