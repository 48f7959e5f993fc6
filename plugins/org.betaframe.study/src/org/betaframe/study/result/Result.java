package org.betaframe.study.result;

import java.util.List;
import java.util.stream.Stream;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.check.Check;
import org.betaframe.study.structure.Element;
import org.jspecify.annotations.Nullable;

/**
 * What one analysis found for one check in one case.
 *
 * @param evaluations how often the limit state was evaluated
 * @param warnings what must be shown with the result; clauses are made into sentences
 */
public record Result(
    Analysis analysis,
    Case situation,
    Check check,
    Finding finding,
    long evaluations,
    List<String> warnings,
    Basis basis) {
  public Result(
      Analysis analysis,
      Case situation,
      Check check,
      Finding finding,
      long evaluations,
      List<String> warnings) {
    this(analysis, situation, check, finding, evaluations, warnings, Basis.NONE);
  }

  public Result {
    warnings = warnings.stream().map(Result::sentence).toList();
  }

  public Result withWarning(String warning) {
    return new Result(
        analysis,
        situation,
        check,
        finding,
        evaluations,
        Stream.concat(warnings.stream(), Stream.of(warning)).toList(),
        basis);
  }

  /** What the samples show, if the method samples. */
  public @Nullable Sampling sampling() {
    return basis.sampling();
  }

  static String sentence(String clause) {
    char first = clause.charAt(0);
    String text =
        first >= 'a' && first <= 'z' ? Character.toUpperCase(first) + clause.substring(1) : clause;
    return text.endsWith(".") ? text : text + ".";
  }

  /** The name of the member or node that was checked, if any. */
  public @Nullable String member() {
    Element subject = check.subject();
    return subject == null ? null : subject.name();
  }

  public @Nullable DesignPoint designPoint() {
    return finding instanceof Finding.Reliability found ? found.designPoint() : null;
  }

  /** This result with a lower β to be judged by, which took so many evaluations to find. */
  public Result with(@Nullable Caveat caveat, long more) {
    return new Result(
        analysis,
        situation,
        check,
        finding,
        evaluations + more,
        warnings,
        caveat == null ? basis : basis.with(caveat));
  }

  /**
   * β, or the lowest of its caveats. A bound stands in for a β that is not known, and −∞ for none.
   */
  public double cautiousBeta() {
    double own = finding instanceof Finding.Reliability found ? found.beta() : lowerBound();
    return basis.caveats().stream().mapToDouble(Caveat::beta).reduce(own, Math::min);
  }

  /**
   * The β that this result shows to be reached: with every caveat, and for sampling with 95 %
   * confidence.
   */
  public double shownBeta() {
    return basis.caveats().stream().mapToDouble(Caveat::least).reduce(lowerBound(), Math::min);
  }

  private double lowerBound() {
    Sampling sampling = sampling();
    double bound = sampling == null ? Double.NaN : sampling.interval().leastBeta();
    if (finding instanceof Finding.Reliability found) {
      return bound < found.beta() ? bound : found.beta();
    }
    return finding.status() == Status.NO_FAILURES ? bound : Double.NEGATIVE_INFINITY;
  }

  public Verdict verdict() {
    Double target = check.target();
    if (target == null || shownBeta() >= target) {
      return target == null ? Verdict.NO_TARGET : Verdict.MET;
    }
    boolean missed =
        finding instanceof Finding.Reliability found
            ? found.beta() < target
                || basis.caveats().stream()
                    .anyMatch(
                        caveat -> caveat.kind() == Caveat.Kind.CORRECTED && caveat.beta() < target)
            : finding.status() == Status.NO_SURVIVORS;
    return missed ? Verdict.MISSED : Verdict.NOT_SHOWN;
  }

  /** Whether there is a target, and it is missed or not shown to be met. */
  public boolean missesTarget() {
    return verdict() == Verdict.MISSED || verdict() == Verdict.NOT_SHOWN;
  }
}
