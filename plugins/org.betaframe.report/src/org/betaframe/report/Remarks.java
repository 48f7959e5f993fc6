package org.betaframe.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Location;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.study.structure.MemberOrNode;

/** Results as remarks on the lines that they belong to, for markers and for a language server. */
public final class Remarks {
  /** More than anyone reads; the tables have all. */
  private static final int MOST = 2_000;

  private Remarks() {}

  /**
   * The worst first. A missed target, a utilisation above 1, no answer or a result with a warning
   * is a warning.
   */
  public static List<Diagnostic> of(Results results) {
    List<Diagnostic> remarks = new ArrayList<>();
    results.results().stream()
        .sorted(
            Comparator.comparing((Result result) -> !isWarning(result))
                .thenComparing(Rating.WORST_FIRST))
        .limit(MOST)
        .forEach(
            result ->
                remarks.add(remark(isWarning(result), place(result), Wording.headline(result))));
    results.outputs().stream()
        .sorted(Comparator.comparing(value -> !value.status().isUnanswered()))
        .limit(MOST)
        .forEach(
            value ->
                remarks.add(
                    remark(
                        value.status().isUnanswered() || !value.warnings().isEmpty(),
                        value.output().location(),
                        Wording.headline(value))));
    results.sensitivities().stream()
        .limit(MOST)
        .forEach(
            row ->
                Optional.ofNullable(row.analysis().location())
                    .ifPresent(
                        place ->
                            remarks.add(
                                remark(
                                    row.status().isUnanswered() || !row.warnings().isEmpty(),
                                    place,
                                    Wording.headline(row)))));
    results.statistics().stream()
        .limit(MOST)
        .forEach(
            row ->
                Optional.ofNullable(row.analysis().location())
                    .ifPresent(
                        place ->
                            remarks.add(
                                remark(
                                    row.found().status().isUnanswered()
                                        || !row.found().warnings().isEmpty(),
                                    place,
                                    LawTables.headline(row)))));
    int more =
        results.statistics().size()
            + results.results().size()
            + results.outputs().size()
            + results.sensitivities().size()
            - remarks.size();
    if (more > 0) {
      remarks.add(
          Diagnostic.note(remarks.get(0).location(), more + " more results are only in the table"));
    }
    Wording.exclusions(results.results())
        .forEach((place, sentence) -> remarks.add(Diagnostic.note(place, sentence)));
    return remarks;
  }

  private static boolean isWarning(Result result) {
    return Rating.of(result).isAlarming() || result.failsCode() || !result.warnings().isEmpty();
  }

  private static Diagnostic remark(boolean warning, Location place, String text) {
    return warning ? Diagnostic.warning(place, text) : Diagnostic.note(place, text);
  }

  /** The member's own statement if it has one; otherwise the scenario's, or in base the check's. */
  public static Location place(Result result) {
    MemberOrNode subject = result.check().subject();
    return Stream.of(
            subject == null ? null : subject.location(), result.studyCase().scenario().location())
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(result.check().location());
  }
}
