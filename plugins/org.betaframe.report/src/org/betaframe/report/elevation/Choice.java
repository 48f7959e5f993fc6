package org.betaframe.report.elevation;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.betaframe.study.Case;
import org.betaframe.study.Study;
import org.betaframe.study.result.Result;
import org.jspecify.annotations.Nullable;

/**
 * Which results to draw. A part that is null stands for the worst of all.
 *
 * @param sweep as {@link #sweepOf} writes it
 */
public record Choice(
    @Nullable String scenario,
    @Nullable String check,
    @Nullable String sweep,
    @Nullable String analysis) {
  public static final Choice WORST = new Choice(null, null, null, null);

  /** Every check and analysis of one case. */
  public static Choice of(Case studyCase) {
    return new Choice(studyCase.scenario().name(), null, sweepOf(studyCase), null);
  }

  /** The same check and analysis in one case. */
  public Choice in(Case studyCase) {
    return new Choice(studyCase.scenario().name(), check, sweepOf(studyCase), analysis);
  }

  /** "h = 50 cm, fck = 25 MPa"; empty without a sweep. */
  public static String sweepOf(Case studyCase) {
    return studyCase.sweep().stream().map(Case.Setting::toString).collect(joining(", "));
  }

  public boolean covers(Case studyCase) {
    return (scenario == null || scenario.equals(studyCase.scenario().name()))
        && (sweep == null || sweep.equals(sweepOf(studyCase)));
  }

  public boolean covers(Result result) {
    return (check == null || check.equals(result.check().name()))
        && (analysis == null || analysis.equals(result.analysis().name()))
        && covers(result.studyCase());
  }

  /** For a caption, without the parts in which the study leaves no choice. */
  String describe(Study study, boolean withScenario) {
    List<String> parts = new ArrayList<>();
    boolean scenarios = study.cases().stream().map(c -> c.scenario().name()).distinct().count() > 1;
    if (scenarios && withScenario) {
      parts.add(scenario == null ? "worst of all scenarios" : scenario);
    }
    if (!study.cases().get(0).sweep().isEmpty()) {
      parts.add(sweep == null ? "worst of all sweep points" : sweep);
    }
    Stream.of(check, analysis).filter(Objects::nonNull).forEach(parts::add);
    return String.join(", ", parts);
  }
}
