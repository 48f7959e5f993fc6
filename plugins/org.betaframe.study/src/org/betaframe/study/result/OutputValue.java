package org.betaframe.study.result;

import java.util.List;
import org.betaframe.study.Case;
import org.betaframe.study.Output;
import org.betaframe.study.finding.Sentences;
import org.betaframe.study.finding.Status;
import org.betaframe.study.structure.MemberOrNode;
import org.jspecify.annotations.Nullable;

/**
 * An output in one case.
 *
 * @param value counted in the output's unit; null unless the status is {@link Status#OK}
 * @param reason why there is no value; otherwise empty
 * @param minima the local minima that a search for it found, the least first
 */
public record OutputValue(
    Case studyCase,
    Output output,
    Status status,
    @Nullable Double value,
    String reason,
    List<String> warnings,
    List<Minimum> minima) {
  /** Where an objective has a local minimum, and its value there, in base units. */
  public record Minimum(List<Case.Setting> at, double objective) {}

  public OutputValue {
    warnings = Sentences.of(warnings);
  }

  public OutputValue(
      Case studyCase, Output output, Status status, @Nullable Double value, String reason) {
    this(studyCase, output, status, value, reason, List.of(), List.of());
  }

  /** The name of the member or node that it is given for, if any. */
  public @Nullable String member() {
    MemberOrNode subject = output.subject();
    return subject == null ? null : subject.name();
  }
}
