package org.betaframe.report.chart;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.study.Case;

/**
 * The shortest names that tell series apart.
 *
 * @param shared what holds for all of them, as ", mu = 0.15"; or empty
 */
record Legend(String shared, List<Series> series) {
  /** A series with all that can be said of it: its analysis, scenario and sweep values. */
  record Described(List<String> traits, double[] x, double[] y) {}

  /** Series that lie on one another become one, if the traits that they share name them alone. */
  static Legend of(List<Described> all, Series.Style style) {
    List<String> shared = common(all);
    Map<String, List<Described>> alike =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    each -> Arrays.toString(each.x) + Arrays.toString(each.y),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Series> series = new ArrayList<>();
    for (List<Described> group : alike.values()) {
      List<String> traits = common(group);
      boolean merged =
          all.stream().filter(each -> each.traits.containsAll(traits)).count() == group.size();
      for (Described each : merged ? group.subList(0, 1) : group) {
        String name =
            (merged ? traits : each.traits)
                .stream().filter(trait -> !shared.contains(trait)).collect(joining(", "));
        series.add(new Series(name, style, each.x, each.y, new double[0], new double[0]));
      }
    }
    return new Legend(
        shared.stream()
            .filter(trait -> !trait.equals("base"))
            .map(trait -> ", " + trait)
            .collect(joining()),
        series);
  }

  /** The traits of a case, but for one of its sweeps. */
  static List<String> traits(String first, Case studyCase, String without) {
    Stream<String> sweeps =
        studyCase.sweep().stream()
            .filter(setting -> !setting.name().equals(without))
            .map(Case.Setting::toString);
    return Stream.concat(Stream.of(first, studyCase.scenario().name()), sweeps)
        .filter(trait -> !trait.isEmpty())
        .toList();
  }

  private static List<String> common(List<Described> group) {
    return group.get(0).traits.stream()
        .filter(trait -> group.stream().allMatch(each -> each.traits.contains(trait)))
        .toList();
  }
}
