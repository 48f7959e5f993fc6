package org.betaframe.report.html;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.report.Wording;
import org.betaframe.study.Case;
import org.betaframe.study.check.Limit;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.study.structure.Solver;
import org.betaframe.study.unit.Figures;

/** The part of a report that states what the results take for granted. */
final class Premises {
  private static final int MOST_PAIRS = 12;

  private Premises() {}

  static void write(Page page, Results results) {
    Set<String> sentences = new LinkedHashSet<>();
    List<Case> cases = results.study().cases();
    Map<String, Set<String>> solvers = new LinkedHashMap<>();
    cases.stream()
        .filter(each -> !each.structure().members().isEmpty())
        .forEach(
            each ->
                solvers
                    .computeIfAbsent(
                        describe(each.structure().solver()), unused -> new LinkedHashSet<>())
                    .add(each.scenario().family()));
    solvers.forEach(
        (solver, families) ->
            sentences.add(
                "The frame is "
                    + solver
                    + (solvers.size() > 1 ? ", in " + String.join(", ", families) : "")
                    + "."));
    if (!solvers.isEmpty()) {
      sentences.add("Loads are static, and none acts that the text does not give.");
      sentences.add(
          cases.get(0).structure().spatial()
              ? "x points to the right, y up and z at the viewer; rotations follow the right-hand rule. N is positive in tension. M is positive where it stretches a member's bottom, and the weak M where it stretches its front, which faces z for a column and for a beam along x. V is the derivative of its M."
              : "x points to the right and y up; rotations are anticlockwise. N is positive in tension. M is positive where it stretches a member's right-hand side, seen from its start, and V is its derivative.");
    }
    if (cases.stream().anyMatch(each -> !each.structure().removed().isEmpty())) {
      sentences.add(
          "The β of a scenario holds given that it has happened. Removing a member brings no dynamic effect but what the loads state.");
    }
    List<String> pairs =
        cases.stream()
            .flatMap(
                each ->
                    each.variables().pairs().stream()
                        .map(
                            pair ->
                                each.variables().all().get(pair.first()).name()
                                    + " and "
                                    + each.variables().all().get(pair.second()).name()
                                    + " by "
                                    + Figures.significant(pair.pearson(), 3)))
            .distinct()
            .toList();
    sentences.add(
        pairs.isEmpty()
            ? "No correlation is stated between the random variables."
            : "These variables are correlated: "
                + String.join("; ", pairs.subList(0, Math.min(MOST_PAIRS, pairs.size())))
                + (pairs.size() > MOST_PAIRS
                    ? "; and " + (pairs.size() - MOST_PAIRS) + " more pairs."
                    : "."));
    sentences.add(
        "A check fails where its margin g is 0 or less, and β = −Φ⁻¹(pf). The period that β refers to is that of the loads' distributions.");
    sentences.addAll(Wording.exclusions(results.results()).values());
    Map<String, Set<String>> ranges = new LinkedHashMap<>();
    for (Result result : results.results()) {
      Limit.Neglect neglect = result.check().limit().neglect();
      Stream.concat(
              result.check().limit().modes().stream().flatMap(mode -> mode.assumptions().stream()),
              neglect == null ? Stream.of() : neglect.assumptions().stream())
          .forEach(
              range ->
                  ranges
                      .computeIfAbsent(result.check().name(), unused -> new LinkedHashSet<>())
                      .add(range.breach()));
    }
    ranges.forEach(
        (check, breaches) ->
            sentences.add(
                "A result of "
                    + check
                    + " has a warning if, at its design point: "
                    + breaches.stream().limit(MOST_PAIRS).collect(Collectors.joining("; "))
                    + "."));
    page.chapter("Assumptions");
    page.list(List.copyOf(sentences));
  }

  private static String describe(Solver solver) {
    return kind(solver)
        + (solver.options().pastCrushing()
            ? ", past the crushing of concrete and until steel ruptures, with no slip or buckling of bars"
            : "")
        + (solver.losesSuddenly()
            ? "; removed members are lost at once, and a balance of energy finds the first swing, as if the frame moved in one shape and had no damping"
            : "");
  }

  private static String kind(Solver solver) {
    return solver.accept(
        new Solver.Visitor<>() {
          @Override
          public String linear() {
            return "elastic, and analysed to first order";
          }

          @Override
          public String secondOrder() {
            return "elastic, and analysed on its deformed shape";
          }

          @Override
          public String nonlinear() {
            return "analysed with large displacements and layered sections that crack and yield";
          }
        });
  }
}
