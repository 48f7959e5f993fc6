package org.betaframe.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.betaframe.report.Wording;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.result.Result;

/** The warnings of many results, with one line for all that differ only in their figures. */
final class RepeatedWarnings {
  private static final Pattern FIGURE =
      Pattern.compile("(?<![\\p{L}\\d_])-?\\d+(\\.\\d+)?(e-?\\d+)?");
  private static final int MOST_PLACES = 40;

  private record Said(String sentence, Result result) {}

  private RepeatedWarnings() {}

  static List<String> of(List<Result> worstFirst) {
    Map<String, List<Said>> groups = new LinkedHashMap<>();
    for (Result result : worstFirst) {
      List<String> sentences = new ArrayList<>();
      if (result.finding() instanceof Finding.NoAnswer none) {
        sentences.add(
            "No β from "
                + result.analysis().name()
                + ", "
                + none.status().words()
                + ": "
                + none.reason()
                + ".");
      }
      sentences.addAll(result.warnings());
      if (result.failsCode()) {
        sentences.add(
            "The utilisation is " + Wording.utilisation(result) + ", so the code is not met.");
      }
      sentences.forEach(
          sentence ->
              groups
                  .computeIfAbsent(
                      FIGURE.matcher(sentence).replaceAll("#"), unused -> new ArrayList<>())
                  .add(new Said(sentence, result)));
    }
    return groups.values().stream().map(RepeatedWarnings::line).toList();
  }

  /** "… — base: bending of B1_1, bending of B1_2; sunk: bending of B1_1". */
  private static String line(List<Said> alike) {
    String places =
        alike.stream()
            .limit(MOST_PLACES)
            .map(Said::result)
            .collect(
                Collectors.groupingBy(
                    result -> result.studyCase().label(),
                    LinkedHashMap::new,
                    Collectors.mapping(result -> result.check().label(), Collectors.joining(", "))))
            .entrySet()
            .stream()
            .map(each -> each.getKey() + ": " + each.getValue())
            .collect(Collectors.joining("; "));
    boolean same = alike.stream().map(Said::sentence).distinct().count() == 1;
    return alike.get(0).sentence
        + " — "
        + (alike.size() == 1
            ? ""
            : alike.size() + " results" + (same ? "" : ", with the figures of the first") + ". ")
        + places
        + (alike.size() > MOST_PLACES ? "; and " + (alike.size() - MOST_PLACES) + " more" : "");
  }
}
