package org.betaframe.library;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Context;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Quoted;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Terms;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;

/** Load combinations: factors on the nominal values of the loads' variables. */
final class Combinations {
  private static final Type NAMES = new Type.Names("the name of a load's variable, or a list");
  private static final Parameter DEAD = Parameter.of("dead", NAMES, "the permanent loads");
  private static final Parameter LIVE = Parameter.of("live", NAMES, "the live loads");
  private static final Parameter WIND = Parameter.of("wind", NAMES, "the wind loads").optional();
  static final Parameter COMBINATIONS =
      Parameter.of(
          "combination",
          new Type.Several(new Type.Instance(Terms.class, "a load combination")),
          "a list gives their envelope");

  private Combinations() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.COMBINATION,
            "combination",
            "A combination of your own, such as combination(1.35 * G + 1.5 * Q). It factors the named variables and lets wherever they are used. Whatever it does not name stays at its nominal value, so write 0 * W to leave a load out.",
            given -> given.items("terms", Terms.class).stream().reduce(Terms::plus).orElseThrow(),
            Parameter.of("terms", new Type.Names("names, each with its factor in front"), "")
                .repeated()),
        Entry.of(
            Kind.COMBINATION,
            "asce7_normal",
            "1.2 D + 1.6 L, by ASCE 7. It sets the wind to zero, and warns of that; asce7_strength has the wind.",
            Combinations::asce7Normal,
            DEAD,
            LIVE,
            WIND),
        Entry.of(
            Kind.COMBINATION,
            "asce7_residual",
            "1.2 D + 0.5 L, ASCE 7's residual capacity after local damage, with no wind.",
            given -> of(given, 1.2, 0.5, 0),
            DEAD,
            LIVE,
            WIND),
        Entry.of(
            Kind.COMBINATION,
            "nbr8681_normal",
            "1.4 D + 1.4 L, by NBR 8681. With wind it is four: 1.4 D + 1.4 (L + 0.6 W) and 1.4 D + 1.4 (W + ψ0 L), then 1.4 D + 1.4 W and 1.4 D + 1.4 L, which leave out a load that is favourable.",
            given ->
                given.has("wind")
                    ? Values.of(
                        List.of(
                            of(given, 1.4, 1.4, 1.4 * 0.6),
                            of(given, 1.4, 1.4 * given.number("psi0"), 1.4),
                            of(given, 1.4, 0, 1.4),
                            of(given, 1.4, 1.4, 0)))
                    : of(given, 1.4, 1.4, 0),
            DEAD,
            LIVE,
            WIND,
            psi("psi0", 0.5)),
        Entry.of(
            Kind.COMBINATION,
            "nbr8681_exceptional",
            "1.2 D + 1.0 L, the exceptional combination of NBR 8681 as Facholli and Beck apply it, with no wind.",
            given -> of(given, 1.2, 1, 0),
            DEAD,
            LIVE,
            WIND),
        Entry.of(
            Kind.COMBINATION,
            "nbr8681_frequent",
            "D + ψ1 L, by NBR 8681. With wind it is three: D + ψ1 L, D + 0.3 W + ψ2 L, and D + 0.3 W for a live load that is favourable.",
            given ->
                given.has("wind")
                    ? Values.of(
                        List.of(
                            of(given, 1, given.number("psi1"), 0),
                            of(given, 1, given.number("psi2"), 0.3),
                            of(given, 1, 0, 0.3)))
                    : of(given, 1, given.number("psi1"), 0),
            DEAD,
            LIVE,
            WIND,
            psi("psi1", 0.4),
            psi("psi2", 0.3)),
        Entry.of(
            Kind.COMBINATION,
            "under",
            "The value of an expression under a combination, with every variable at its nominal value. For several combinations or scenarios it is a list, whose max(…) is the envelope.",
            Combinations::under,
            COMBINATIONS,
            Parameter.of("value", Type.Instance.QUOTED, "such as peak_moment(B1_1)"),
            Queries.SCENARIOS));
  }

  private static Parameter psi(String name, double residential) {
    return Parameter.of(
            name,
            Numeric.FIXED.in(Dimension.NONE).within(Numeric.Range.NOT_NEGATIVE),
            "of the live load; the default is for dwellings")
        .orElse(residential);
  }

  private static Terms asce7Normal(Arguments given) {
    if (given.has("wind")) {
      given.context().warn("asce7_normal drops the wind; to design for it, use asce7_strength");
    }
    return of(given, 1.2, 1.6, 0);
  }

  private static Terms of(Arguments given, double dead, double live, double wind) {
    Terms gravity =
        given
            .value("dead", Terms.class)
            .times(dead)
            .plus(given.value("live", Terms.class).times(live));
    return given.has("wind") ? gravity.plus(given.value("wind", Terms.class).times(wind)) : gravity;
  }

  private static Value under(Arguments given) {
    Quoted value = given.value("value", Quoted.class);
    List<Supplier<Value>> items = new ArrayList<>();
    for (Context scenario : Queries.scenarios(given)) {
      for (Terms combination : given.items("combination", Terms.class)) {
        items.add(
            () ->
                Lists.detached(
                    value.in(scenario.under(combination), null), scenario.under(combination)));
      }
    }
    return Lists.oneOrMore(Lists.standing(items).items());
  }
}
