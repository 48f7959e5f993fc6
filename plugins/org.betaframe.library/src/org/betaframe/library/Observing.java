package org.betaframe.library;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Context;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Quoted;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.check.Check;
import org.betaframe.study.check.Composition;
import org.betaframe.study.observation.Observed;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.value.Condition;
import org.betaframe.study.value.Label;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Text;
import org.betaframe.study.value.Value;

/** What can be observed. */
final class Observing {
  private static final Parameter SCENARIO =
      Parameter.of(
              "scenario",
              Type.Instance.SCENARIO,
              "the state in which it was observed; the one that the statement stands in, if left out")
          .optional();

  private Observing() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.OBSERVATION,
            "measured",
            "One or more readings of a variable, a response of the frame or any formula. Each has an independent normal error.",
            Observing::measured,
            Parameter.of("x", Type.Instance.QUOTED, "what was read, such as fc or uy(C)"),
            Parameter.of("value", Type.Instance.ANY, "the reading; or " + TestData.HELP),
            Parameter.of(
                "sd",
                Numeric.FIXED.within(Numeric.Range.POSITIVE),
                "the standard deviation of each reading's error"),
            SCENARIO,
            TestData.COLUMN,
            TestData.UNIT,
            TestData.DECIMAL),
        Entry.of(
            Kind.OBSERVATION,
            "survived",
            "That a check did not fail, as under a proof load.",
            Observing::survived,
            Parameter.of("check", new Type.Several(Type.Instance.CHECK), "the name of a check"),
            Parameter.of(
                    "members",
                    new Type.Several(Type.Instance.ELEMENT),
                    "all that it has, if left out")
                .optional(),
            SCENARIO),
        Entry.of(
            Kind.OBSERVATION,
            "holds",
            "That an inequality held in some scenario. In the statement's own, write the inequality alone.",
            Observing::holds,
            Parameter.of("condition", Type.Instance.QUOTED, "such as uy(C) > -12 mm"),
            SCENARIO));
  }

  private static Context scenario(Arguments given) {
    return given.has("scenario")
        ? given.context().in(given.value("scenario", Label.OfScenario.class))
        : given.context();
  }

  private static Observed measured(Arguments given) {
    Context scenario = scenario(given);
    Value read = given.value("x", Quoted.class).in(scenario, null);
    if (!(read instanceof Quantity quantity)) {
      throw given.error("x", "what is measured must be one number, not " + read.describe());
    }
    TestData data = TestData.of(given, "value");
    if (!data.unit().dimension().equals(quantity.dimension())
        && DoubleStream.of(data.values()).anyMatch(value -> value != 0)) {
      throw given.error(
          "value",
          "a reading of "
              + quantity.describe()
              + " cannot be "
              + data.unit().dimension().describe()
              + (given.value("value", Value.class) instanceof Text ? "; give 'unit'" : ""));
    }
    if (data.values().length == 0) {
      throw given.error("value", "there is no reading");
    }
    if (!given.quantity("sd").fits(quantity.dimension())) {
      throw given.error(
          "sd", "'sd' must be " + quantity.describe() + ", not " + given.quantity("sd").describe());
    }
    return new Observed(
        scenario.scenario().name(),
        List.of(quantity.formula()),
        DoubleStream.of(data.values()).boxed().toList(),
        given.number("sd"),
        false);
  }

  private static Observed survived(Arguments given) {
    Context scenario = scenario(given);
    List<MemberOrNode> chosen = new ArrayList<>(given.items("members", MemberOrNode.class));
    MemberOrNode subject = given.subject();
    if (chosen.isEmpty() && subject != null) {
      chosen.add(subject);
    }
    List<Check> checks =
        given.items("check", Label.OfCheck.class).stream()
            .flatMap(name -> Queries.on(scenario.checks(name.name()), chosen).stream())
            .toList();
    if (checks.isEmpty()) {
      throw given.error(
          "check",
          "the check does not stand in "
              + scenario.scenario().name()
              + (chosen.isEmpty() ? "" : " on any of these members"));
    }
    checks.stream()
        .flatMap(check -> check.limit().breaches().stream())
        .findFirst()
        .ifPresent(
            breach -> {
              throw given.error("check", "its survival says nothing, since " + breach);
            });
    return new Observed(
        scenario.scenario().name(),
        Composition.of(false, checks).parts().stream()
            .map(check -> check.limit().margin())
            .toList(),
        List.of(),
        0,
        true);
  }

  private static Observed holds(Arguments given) {
    Context scenario = scenario(given);
    Value value = given.value("condition", Quoted.class).in(scenario, null);
    if (!(value instanceof Condition condition)) {
      throw given.error("condition", "this must be a condition, not " + value.describe());
    }
    return Observed.holding(condition, scenario.scenario().name());
  }
}
