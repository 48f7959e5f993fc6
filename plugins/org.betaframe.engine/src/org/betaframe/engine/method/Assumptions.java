package org.betaframe.engine.method;

import java.util.List;
import org.betaframe.engine.evaluate.Evaluator;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.task.NamedLimit;
import org.betaframe.reliability.correction.Correction;
import org.betaframe.reliability.form.Search;
import org.betaframe.study.check.Limit;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Caveat;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.unit.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Tests what a check's formula leaves out, whatever the method. It searches the limit with the
 * neglected effects, and gives a caveat if that fails sooner.
 */
final class Assumptions {
  /** A neglected effect that lowers β by less than this is below the error of FORM itself. */
  private static final double SLIGHT = 0.01;

  /** Where a result has no β to compare with, no failure beyond this is of interest. */
  private static final double HORIZON = 9;

  private final PreparedCase prepared;
  private final Evaluator evaluator;
  private final Execution execution;
  private final boolean nearestPoint;

  /** For one thread. With {@code nearestPoint}, the answers are FORM's, which spares a search. */
  Assumptions(PreparedCase prepared, Execution execution, boolean nearestPoint) {
    this.nearestPoint = nearestPoint;
    this.prepared = prepared;
    this.execution = execution;
    evaluator = prepared.newQuickEvaluator();
  }

  Answer test(Answer result, NamedLimit check) {
    Limit limit = check.limit();
    Limit.Neglect neglect = limit.neglect();
    if (!limit.hasAssumptions() || result.finding().status().isUnanswered()) {
      return result;
    }
    Answer tested = result;
    double nearest;
    if (result.finding() instanceof Finding.Reliability found
        && found.designPoint() != null
        && result.basis().sampling() == null
        && nearestPoint) {
      nearest = found.beta();
    } else {
      DesignSearch own = new DesignSearch(limit, prepared, evaluator, execution);
      Search search = own.findWithin(HORIZON);
      nearest = Math.min(HORIZON, distance(search));
      // A point that the samples did not come near says nothing about their bound.
      if (search instanceof Search.Found point && result.finding() instanceof Finding.Reliability) {
        for (String breach : own.breachesAt(point, List.of())) {
          tested = warn(tested, breach, "at the design point ");
        }
      }
    }
    for (Requirement assumption :
        limit.modes().stream().flatMap(mode -> mode.assumptions().stream()).toList()) {
      if (assumption.margin().isConstant() && assumption.margin().atMean() <= 0) {
        tested = warn(tested, assumption.breach(), "");
      }
    }
    return neglect == null ? tested : withEffect(tested, check, neglect, nearest);
  }

  private static Answer warn(Answer result, String breach, String where) {
    return result.warnings().stream().anyMatch(warning -> warning.contains(breach.substring(1)))
        ? result
        : result.withWarning(where + breach);
  }

  private static double distance(Search search) {
    return search instanceof Search.Found found ? found.beta() : ((Search.Failed) search).nearest();
  }

  /**
   * A small effect is taken off the result's own β, which may be the better estimate; a large one
   * has its own.
   */
  private Answer withEffect(
      Answer result, NamedLimit check, Limit.Neglect neglect, double nearest) {
    FeltVariables felt = new FeltVariables(neglect.fuller(), prepared, evaluator, execution);
    DesignSearch fuller =
        new DesignSearch(neglect.fuller(), felt.subspace(), prepared, felt.evaluator(), execution);
    Search search = fuller.findWithin(Math.max(0, nearest));
    double drop = nearest - distance(search);
    if (!(drop > SLIGHT)) {
      return result.with(null, fuller.evaluations());
    }
    double beta = result.cautiousBeta() - drop;
    double least = result.shownBeta() - drop;
    long evaluations = fuller.evaluations();
    if (drop > Correction.NOTABLE || !(result.finding() instanceof Finding.Reliability)) {
      Answer whole =
          new Approximation(
                  check.with(neglect.fuller()),
                  prepared,
                  evaluator,
                  execution,
                  FormMethod.Depth.NEAREST)
              .corrected();
      boolean answered = whole.finding() instanceof Finding.Reliability;
      beta = answered ? whole.cautiousBeta() : distance(search);
      least = answered ? whole.shownBeta() : beta;
      evaluations += whole.evaluations();
    }
    List<String> causes =
        search instanceof Search.Found point
            ? fuller.breachesAt(point, neglect.assumptions())
            : List.of();
    return result.with(neglected(result, beta, least, causes, 0), evaluations);
  }

  /**
   * The caveat for a β with the neglected effects; null unless that is lower than the result's by
   * more than its noise.
   */
  static @Nullable Caveat neglected(
      Answer result, double beta, double least, List<String> causes, double noise) {
    String reason =
        (causes.isEmpty()
                ? "the formula simplifies the section's behaviour"
                : String.join(", and ", causes))
            + ": with that, β = "
            + Figures.fixed(beta, 2);
    return beta < result.cautiousBeta() - noise
        ? new Caveat(Caveat.Kind.NEGLECTED_EFFECT, beta, least, reason)
        : null;
  }
}
