package org.betaframe.report.elevation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.betaframe.study.Case;
import org.betaframe.study.Study;
import org.betaframe.study.building.Cutaway;
import org.betaframe.study.building.Cutaways;
import org.betaframe.study.result.Result;
import org.betaframe.study.structure.Member;
import org.jspecify.annotations.Nullable;

/** The scenarios of a space frame that lose one column and nothing else. */
public final class ColumnLosses {
  private ColumnLosses() {}

  /** The name of the column that a case has lost; null if it is no such case. */
  private static @Nullable String lost(Case studyCase) {
    List<Member> removed = studyCase.structure().removed();
    return studyCase.structure().spatial() && removed.size() == 1 && removed.get(0).isColumn()
        ? removed.get(0).name()
        : null;
  }

  /** From the ground up. */
  public static List<Cutaway> plans(Study study) {
    Set<String> lost =
        study.cases().stream()
            .map(ColumnLosses::lost)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    Case first = study.cases().get(0);
    return lost.isEmpty() ? List.of() : Cutaways.ofLosses(first.structure(), first.units(), lost);
  }

  /** By the name of each column, the worst result anywhere in the frame after its loss. */
  static Map<String, Result> worst(List<Result> worstFirst) {
    Map<String, Result> worst = new LinkedHashMap<>();
    for (Result result : worstFirst) {
      String column = lost(result.studyCase());
      if (column != null) {
        worst.putIfAbsent(column, result);
      }
    }
    return worst;
  }
}
