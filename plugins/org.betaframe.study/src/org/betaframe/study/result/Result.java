package org.betaframe.study.result;

import java.util.List;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.check.Check;
import org.betaframe.study.check.Utilisation;
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Basis;
import org.betaframe.study.finding.Caveat;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Life;
import org.betaframe.study.finding.Sampling;
import org.betaframe.study.finding.Status;
import org.betaframe.study.structure.MemberOrNode;
import org.jspecify.annotations.Nullable;

/** What one analysis found for one check in one case. */
public record Result(Analysis analysis, Case studyCase, Check check, Answer answer) {
  public Finding finding() {
    return answer.finding();
  }

  public long evaluations() {
    return answer.evaluations();
  }

  /** The sentences that must be shown with it. */
  public List<String> warnings() {
    return answer.warnings();
  }

  public Basis basis() {
    return answer.basis();
  }

  /** What the samples show, if it is sampled. */
  public @Nullable Sampling sampling() {
    return basis().sampling();
  }

  public @Nullable DesignPoint designPoint() {
    return answer.designPoint();
  }

  public Result withWarning(String warning) {
    return new Result(analysis, studyCase, check, answer.withWarning(warning));
  }

  /** The name of the member or node that was checked, if any. */
  public @Nullable String member() {
    MemberOrNode subject = check.subject();
    return subject == null ? null : subject.name();
  }

  /** The design code's verdict on the same check, if the study asks for it. */
  public @Nullable Utilisation utilisation() {
    return studyCase.utilisations().get(check.label());
  }

  public Verdict verdict() {
    Double target = check.target();
    if (target == null) {
      return Verdict.NO_TARGET;
    }
    if (answer.shownBeta() >= target) {
      return check.limit().breaches().isEmpty() ? Verdict.MET : Verdict.NOT_SHOWN;
    }
    boolean missed =
        finding() instanceof Finding.Reliability found
            ? found.beta() < target
                || basis().caveats().stream()
                    .anyMatch(
                        caveat -> caveat.kind() == Caveat.Kind.CORRECTED && caveat.beta() < target)
            : finding().status() == Status.NO_SURVIVORS;
    return missed ? Verdict.MISSED : Verdict.NOT_SHOWN;
  }

  /**
   * Whether its β can show anything: its check is within its formulas' range, and the model fits
   * what was observed.
   */
  public boolean isTrusted() {
    return check.limit().breaches().isEmpty()
        && basis().caveats().stream().noneMatch(caveat -> caveat.kind() == Caveat.Kind.DOUBTED);
  }

  /**
   * The first year of a lifetime in which the target is not shown to be met; null if there is none.
   */
  public @Nullable Integer crossingYear() {
    Life life = basis().life();
    Double target = check.target();
    if (life == null || target == null) {
      return null;
    }
    int year = isTrusted() ? life.lastYear(target, false) + 1 : life.first();
    return year > life.last() ? null : year;
  }

  /** Whether its utilisation is known, and above 1. */
  public boolean failsCode() {
    Utilisation utilisation = utilisation();
    return utilisation != null && utilisation.isExceeded();
  }

  /** Whether there is a target, and it is missed or not shown to be met. */
  public boolean missesTarget() {
    return verdict() == Verdict.MISSED || verdict() == Verdict.NOT_SHOWN;
  }
}
