package org.betaframe.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.betaframe.study.Analysis;
import org.betaframe.study.MethodSpec;
import org.betaframe.study.Scenario;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Context;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.check.Check;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.input.InputException;
import org.betaframe.study.question.Lookup;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.RemovedException;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.value.Label;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Value;

/** The results of analyses, as numbers in outputs. */
final class Queries {
  static final Parameter CHECK =
      Parameter.of("check", new Type.Several(Type.Instance.CHECK), "the name of a check");
  static final Parameter MEMBERS =
      Parameter.of(
              "members", new Type.Several(Type.Instance.ELEMENT), "all that it has, if left out")
          .optional();
  static final Parameter SCENARIOS =
      Parameter.of(
              "scenario",
              new Type.Several(Type.Instance.SCENARIO),
              "the one that the output is given in, if left out")
          .optional();
  static final Parameter ANALYSES =
      Parameter.of(
              "analysis",
              new Type.Several(new Type.Instance(Label.OfAnalysis.class, "an analysis")),
              "the first in the file that covers the check, if left out; of a list, the first that has an answer")
          .optional();

  /**
   * A figure to look up in each result.
   *
   * @param methods those that give it
   */
  record Asked(
      Lookup.Wanted wanted,
      String variable,
      OptionalDouble target,
      Unit unit,
      Predicate<MethodSpec> methods) {
    static Asked of(Lookup.Wanted wanted) {
      return new Asked(wanted, "", OptionalDouble.empty(), Unit.ONE, method -> true);
    }
  }

  private Queries() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.RESULT,
            "beta",
            "The reliability index of a check. For several members or scenarios it is a list, for min(…) or mean(…).",
            given -> list(given, Asked.of(Lookup.Wanted.BETA)),
            CHECK,
            MEMBERS,
            SCENARIOS,
            ANALYSES),
        Entry.of(
            Kind.RESULT,
            "pf",
            "The failure probability of a check, or a list of them.",
            given -> list(given, Asked.of(Lookup.Wanted.PF)),
            CHECK,
            MEMBERS,
            SCENARIOS,
            ANALYSES),
        Entry.of(
            Kind.RESULT,
            "total_pf",
            "Σ pf × probability over exclusive scenarios, each with its own 'probability'. The check must be one in each scenario: name one member, or use a series system. A member adds nothing where it is removed.",
            Queries::total,
            CHECK,
            MEMBERS,
            SCENARIOS,
            ANALYSES),
        Entry.of(
            Kind.RESULT,
            "probability",
            "The number after 'probability' in a scenario, or a list of them.",
            given ->
                Lists.oneOrMore(
                    scenarios(given).stream()
                        .map(each -> Quantity.number(probability(each)))
                        .toList()),
            SCENARIOS));
  }

  static List<Context> scenarios(Arguments given) {
    return given.has("scenario")
        ? given.items("scenario", Label.OfScenario.class).stream()
            .distinct()
            .map(given.context()::in)
            .toList()
        : List.of(given.context());
  }

  /** The checks on some elements, in the order of those; all if none is chosen. */
  static List<Check> on(List<Check> checks, List<MemberOrNode> chosen) {
    if (chosen.isEmpty()) {
      return checks;
    }
    Map<String, Check> byElement = new HashMap<>();
    for (Check check : checks) {
      MemberOrNode subject = check.subject();
      if (subject != null) {
        byElement.put(subject.name(), check);
      }
    }
    return chosen.stream()
        .map(MemberOrNode::name)
        .distinct()
        .map(byElement::get)
        .filter(Objects::nonNull)
        .toList();
  }

  private static double probability(Context scenario) {
    return scenario
        .probability()
        .orElseThrow(
            () ->
                new InputException(
                    "the scenario "
                        + scenario.scenario().name()
                        + " has no probability; write 'probability …' in it, and name the scenarios that are meant"));
  }

  private static List<Quantity> lookups(Arguments given, Context scenario, Asked asked) {
    List<Quantity> found = new ArrayList<>();
    for (Label.OfCheck name : given.items("check", Label.OfCheck.class)) {
      for (Check check :
          on(scenario.checks(name.name()), given.items("members", MemberOrNode.class))) {
        found.add(
            new Quantity(
                Expr.pending(
                    new Lookup(
                        scenario.key(),
                        check.name(),
                        check.label(),
                        analyses(given, scenario, check, asked),
                        asked.wanted,
                        asked.variable,
                        asked.target)),
                asked.unit));
      }
    }
    return found;
  }

  private static List<Analysis> analyses(
      Arguments given, Context scenario, Check check, Asked asked) {
    List<Analysis> covering =
        given.context().analyses().stream()
            .filter(
                each ->
                    each.method().givesBeta()
                        && asked.methods.test(each.method())
                        && each.covers(scenario.scenario())
                        && each.covers(check))
            .toList();
    List<Analysis> chosen =
        given.has("analysis")
            ? given.items("analysis", Label.OfAnalysis.class).stream()
                .flatMap(name -> covering.stream().filter(each -> each.name().equals(name.name())))
                .toList()
            : covering.stream().limit(1).toList();
    if (chosen.isEmpty()) {
      throw new UndefinedException(
          "no "
              + (given.has("analysis") ? "such " : asked.wanted.isOfLife() ? "lifetime " : "")
              + "analysis covers "
              + check.name()
              + " in "
              + scenario.scenario().name());
    }
    return chosen;
  }

  static Value list(Arguments given, Asked asked) {
    List<Quantity> found =
        scenarios(given).stream()
            .flatMap(scenario -> lookups(given, scenario, asked).stream())
            .toList();
    if (found.isEmpty()) {
      throw nothing(given);
    }
    return Lists.oneOrMore(found);
  }

  /** A member that the check is not applied to is a mistake; one that is removed is not. */
  static RuntimeException nothing(Arguments given) {
    List<Check> intact =
        given.items("check", Label.OfCheck.class).stream()
            .flatMap(
                name ->
                    given
                        .context()
                        .in(new Label.OfScenario(Scenario.BASE.name()))
                        .checks(name.name())
                        .stream())
            .toList();
    return !intact.isEmpty() && on(intact, given.items("members", MemberOrNode.class)).isEmpty()
        ? given.error("members", "the check is not applied to any of these")
        : new RemovedException("the check does not stand in this scenario");
  }

  private static Quantity total(Arguments given) {
    List<Quantity> terms = new ArrayList<>();
    double sum = 0;
    for (Context scenario : scenarios(given)) {
      List<Quantity> found = lookups(given, scenario, Asked.of(Lookup.Wanted.PF));
      if (found.size() > 1) {
        throw new InputException(
            "this is "
                + found.size()
                + " checks in "
                + scenario.scenario().name()
                + "; name one member, or a series system");
      }
      found.forEach(pf -> terms.add(pf.times(Quantity.number(probability(scenario)))));
      sum += probability(scenario);
    }
    if (sum > 1 + 1e-9) {
      throw new InputException(
          "the probabilities of these scenarios add up to "
              + Figures.significant(sum, 4)
              + ", so they cannot be exclusive");
    }
    if (terms.isEmpty()) {
      throw nothing(given);
    }
    return Lists.sum(terms);
  }
}
