package org.betaframe.engine.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.betaframe.reliability.distribution.Interval;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.sampling.Estimate;
import org.betaframe.reliability.sampling.Evidence;
import org.betaframe.reliability.sampling.WeightedSampling;
import org.betaframe.reliability.updating.Mass;
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Caveat;
import org.betaframe.study.finding.Life;

/**
 * Adds up the probabilities of first failing in each year.
 *
 * @param survived how many of those years are known to have passed without failure
 */
record LifeTable(List<LifetimeMethod.FirstFailure> years, int survived) {
  /** A neglected effect that lowers β by less is lost in the noise of the samples. */
  private static final double NOISE = 0.03;

  private static final Mass NOTHING = Mass.of(0, 0, 0, 1);

  Answer answer() {
    LifetimeMethod.FirstFailure last = years.get(years.size() - 1);
    if (last.obstacle() != null) {
      return Answer.of(last.obstacle(), 0);
    }
    Mass past = NOTHING;
    Mass since = NOTHING;
    Mass atStart = Mass.CERTAIN;
    double open = 0;
    List<Life.Index> cumulative = new ArrayList<>();
    List<Life.Index> annual = new ArrayList<>();
    for (int year = 0; year < years.size(); year++) {
      LifetimeMethod.FirstFailure each = years.get(year);
      Mass alive = rest(past, last.whole());
      atStart = year == survived ? alive : atStart;
      past = past.plus(each.mass());
      if (year >= survived) {

        double own = each.aimed() || !each.mass().isEmpty() ? 0 : unseen();
        open = Math.max(open, own);
        since = since.plus(each.mass());
        annual.add(index(each.mass(), alive, own));
        cumulative.add(index(since, atStart, open));
      }
    }
    Life life = new Life(survived + 1, cumulative, annual);
    Answer answer =
        Estimates.answer(
            estimate(since, atStart), null, sum(LifetimeMethod.FirstFailure::searched));
    return last.warnings().stream()
        .reduce(
            answer.with(answer.basis().with(life)), Answer::withWarning, (first, second) -> second);
  }

  /** The probability that a year's samples may all miss. */
  private double unseen() {
    return 3.7 / years.get(0).counts().samples();
  }

  /** What has not failed; empty where that is lost in the error of what has. */
  private Mass rest(Mass failed, Mass whole) {
    double share = Math.exp(failed.log() - whole.log());
    double variance =
        (share * share * failed.variance() + whole.variance()) / Math.pow(1 - share, 2);
    return share < 1 - unseen() && variance < 0.1
        ? new Mass(whole.log() + Math.log1p(-share), variance, whole.effective())
        : NOTHING;
  }

  private Life.Index index(Mass failing, Mass alive, double open) {
    Mass share = failing.over(alive);
    if (alive.isEmpty() || !(share.log() < Math.log1p(-unseen()))) {
      return new Life.Index(Double.NaN, Double.NEGATIVE_INFINITY);
    }
    return failing.isEmpty()
        ? new Life.Index(Double.POSITIVE_INFINITY, -StandardNormal.quantile(open))
        : new Life.Index(
            -StandardNormal.quantileOfLog(share.log()),
            -StandardNormal.quantileOfLog(
                Math.min(0, share.log() + Interval.Z95 * Math.sqrt(share.variance()))));
  }

  private Estimate estimate(Mass failing, Mass alive) {
    long samples = sum(each -> each.counts().samples());
    long impossible = sum(each -> each.counts().nonPhysical());
    long unsolved = sum(each -> each.counts().unsolved());
    Mass share = failing.over(alive);
    List<String> warnings = new ArrayList<>();
    if (impossible + unsolved > 0) {
      warnings.add(
          (impossible + unsolved)
              + " of "
              + samples
              + " samples had a non-physical value or could not be evaluated, and count as failed");
    }
    if (!failing.isEmpty() && share.effective() < WeightedSampling.FEW) {
      warnings.add(
          "a few samples carry most of the weight, so the interval may be too narrow; use more samples");
    }
    Evidence evidence =
        new Evidence(
            samples,
            sum(each -> each.counts().failures()),
            impossible,
            unsolved,
            List.of(),
            warnings);
    if (alive.isEmpty()) {
      return new Estimate.Inconclusive(
          "the model finds it almost impossible to survive the first " + survived + " years",
          evidence);
    }
    if (failing.isEmpty()) {
      return new Estimate.NoFailures(Math.min(1, unseen() * (years.size() - survived)), evidence);
    }
    return share.interval().upper() < 1 - unseen()
        ? WeightedSampling.estimate(share, true, evidence)
        : new Estimate.NoSurvivors(Math.min(1 - unseen(), share.interval().lower()), evidence);
  }

  private long sum(ToLongFunction<LifetimeMethod.FirstFailure> count) {
    return years.stream().mapToLong(count).sum();
  }

  /**
   * With a caveat if the effects that a limit leaves out lower β. Then the years are judged with
   * them too.
   */
  static Answer withNeglected(Answer own, Answer fuller) {
    Caveat caveat =
        fuller.finding().status().isUnanswered()
            ? null
            : Assumptions.neglected(
                own, fuller.cautiousBeta(), fuller.shownBeta(), List.of(), NOISE);
    Life life = own.basis().life();
    Life lower = fuller.basis().life();
    Answer answer = own.with(caveat, fuller.evaluations());
    return caveat == null || life == null || lower == null
        ? answer
        : answer.with(answer.basis().with(life.boundedBy(lower)));
  }
}
