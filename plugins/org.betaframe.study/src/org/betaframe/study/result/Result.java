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

  /** Whether there is a target, and it is missed or not shown to be met. A bound can show it. */
  public boolean missesTarget() {
    Double target = check.target();
    Sampling sampling = sampling();
    if (target != null && sampling != null && finding.status() == Status.NO_FAILURES) {
      return sampling.interval().leastBeta() < target;
    }
    return target != null
        && !(finding instanceof Finding.Reliability found && found.beta() >= target);
  }
}
