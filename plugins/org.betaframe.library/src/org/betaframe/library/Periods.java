package org.betaframe.library;

import java.util.List;
import java.util.Map;
import org.betaframe.engine.method.LifetimeMethod;
import org.betaframe.engine.method.TurkstraMethod;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.input.InputException;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Terms;

/** The methods that reckon with time. */
final class Periods {
  /** The work grows with the square of the years. */
  private static final int MOST_YEARS = 200;

  private static final Type VARIABLES = new Type.Names("the name of a random variable, or a list");
  private static final Numeric YEARS =
      Numeric.FIXED.in(Dimension.NONE).within(Numeric.Range.POSITIVE);

  private Periods() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.METHOD,
            "lifetime",
            "β over a service life, and year by year. Some variables are drawn anew each year, and the others keep their values. A let that counts the years lets strengths decay.",
            Periods::lifetime,
            Parameter.of("years", Numeric.WHOLE, "the last year"),
            Parameter.of("renewed", VARIABLES, "those whose laws are for one year").optional(),
            Parameter.of("age", new Type.Names("the name of a let"), "it is 1, 2, … in turn")
                .optional(),
            Methods.samples(1_000, "for each year of each check"),
            Methods.SEED,
            Parameter.of(
                    "survived",
                    Numeric.WHOLE,
                    "how many of the first years have passed without failure")
                .orElse(0)),
        Entry.of(
            Kind.METHOD,
            "turkstra",
            "FORM with loads of different durations combined by Turkstra's rule. Each in turn takes its largest value over the period, and the least β counts.",
            Periods::turkstra,
            Parameter.of("loads", VARIABLES, "each with the law of one of its durations"),
            Parameter.of(
                "durations", new Type.Several(YEARS), "in years: how long each load keeps a value"),
            Parameter.of("years", YEARS, "the reference period")));
  }

  private static List<String> names(Arguments given, String argument) {
    Map<String, Double> terms =
        given.has(argument) ? given.value(argument, Terms.class).factors() : Map.of();
    if (terms.values().stream().anyMatch(factor -> factor != 1)) {
      throw given.error(argument, "name each once, and without a factor");
    }
    return List.copyOf(terms.keySet());
  }

  private static List<String> variables(Arguments given, String argument) {
    for (String name : names(given, argument)) {
      if (!given.context().isRandom(name)) {
        throw given.error(
            argument, "'" + name + "' is not a random variable; name those that it is made of");
      }
    }
    return names(given, argument);
  }

  private static LifetimeMethod lifetime(Arguments given) {
    int years = given.count("years", 1, MOST_YEARS);
    List<String> age = names(given, "age");
    if (age.size() > 1
        || (age.size() == 1
            && !(given.context().adjustable(age.get(0)) instanceof Quantity now
                && now.formula().isConstant()
                && now.dimension().isNone()))) {
      throw given.error("age", "'age' must name one let that is a bare number, such as let t = 0");
    }
    if (age.isEmpty() && !given.has("renewed")) {
      throw new InputException("nothing changes from year to year; give 'renewed', 'age' or both");
    }
    return new LifetimeMethod(
        years,
        given.count("survived", 0, years - 1),
        variables(given, "renewed"),
        age.isEmpty() ? null : age.get(0),
        Methods.samples(given),
        Methods.seed(given));
  }

  private static TurkstraMethod turkstra(Arguments given) {
    List<String> loads = variables(given, "loads");
    List<Double> durations =
        given.quantities("durations").stream().map(each -> each.formula().atMean()).toList();
    double years = given.number("years");
    if (durations.size() != loads.size()) {
      throw given.error(
          "durations", "give one duration for each of the " + loads.size() + " loads");
    }
    if (durations.stream().anyMatch(duration -> duration > years || duration < 1e-9 * years)) {
      throw given.error(
          "durations", "a duration must be at most 'years', and at least a billionth of it");
    }
    return new TurkstraMethod(loads, durations, years);
  }
}
