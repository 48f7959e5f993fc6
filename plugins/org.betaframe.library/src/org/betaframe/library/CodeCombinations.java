package org.betaframe.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.value.Terms;

/**
 * The full sets of load combinations of EN 1990:2002, with its recommended values, and of ASCE
 * 7-16.
 *
 * <p>A code writes each combination once and leaves it to the engineer to drop what is favourable.
 * So each rule here is a choice of factors for every load, and gives all the ways to choose.
 */
final class CodeCombinations {
  private static final Type NAMES = new Type.Names("the name of a load's variable, or a list");
  private static final Parameter DEAD = Parameter.of("dead", NAMES, "the permanent loads");
  private static final Parameter LIVE = optional("live", "the imposed loads on floors");
  private static final Parameter WIND = optional("wind", "the wind loads");
  private static final Parameter SNOW = optional("snow", "the snow loads");
  private static final Parameter ROOF =
      optional("roof", "the imposed loads on roofs, which never act with snow");
  private static final Parameter ACCIDENT =
      optional("accident", "the accidental action; leave it out for the state after an accident");
  private static final Parameter SIDES =
      Parameter.of("sides", new Type.Choice("both", "one"), "both also reverses the wind")
          .orElse("both");
  private static final Parameter CATEGORY =
      Parameter.of(
              "category",
              new Type.Choice(
                  "dwelling", "office", "assembly", "shop", "storage", "parking", "trucks"),
              "of the imposed loads: A to G of Table A1.1")
          .orElse("dwelling");
  private static final Parameter SITE =
      Parameter.of(
              "site",
              new Type.Choice("low", "high"),
              "high is above 1000 m, or in a Nordic country")
          .orElse("low");

  private static final List<String> VARIABLE = List.of("live", "wind", "snow", "roof");

  /** γG,sup, γG,inf, γQ and ξ of Table A1.2(B). */
  private static final double UNFAVOURABLE = 1.35;

  private static final double FAVOURABLE = 1;
  private static final double VARIABLE_FACTOR = 1.5;
  private static final double REDUCTION = 0.85;

  /** The factors of Table A1.1 for one load: ψ0, ψ1 and ψ2. */
  private record Psi(double combination, double frequent, double quasiPermanent) {}

  private final Arguments given;
  private final Set<Terms> all = new LinkedHashSet<>();

  private CodeCombinations(Arguments given) {
    this.given = given;
  }

  private static Parameter optional(String name, String help) {
    return Parameter.of(name, NAMES, help).optional();
  }

  static List<Entry> entries() {
    return List.of(
        entry(
            "en1990_ultimate",
            "The combinations of EN 1990 for strength: equation 6.10, or 6.10a and 6.10b with ξ = 0.85. Each variable load leads in turn, the others act or not, and the dead load takes 1.35 or 1.",
            CodeCombinations::ultimate,
            DEAD,
            LIVE,
            WIND,
            SNOW,
            ROOF,
            CATEGORY,
            SITE,
            SIDES,
            Parameter.of(
                    "equation",
                    new Type.Choice("single", "pair"),
                    "single is 6.10; pair is 6.10a and 6.10b")
                .orElse("single")),
        entry(
            "en1990_accidental",
            "The accidental combinations of EN 1990, equation 6.11b, with ψ1 on the leading load and ψ2 on the others.",
            rules -> rules.leading(List.of(1.0), Psi::frequent, Psi::quasiPermanent),
            DEAD,
            LIVE,
            WIND,
            SNOW,
            ROOF,
            CATEGORY,
            SITE,
            SIDES,
            ACCIDENT),
        entry(
            "en1990_service",
            "The combinations of EN 1990 for serviceability: equations 6.14b, 6.15b and 6.16b.",
            CodeCombinations::service,
            DEAD,
            LIVE,
            WIND,
            SNOW,
            ROOF,
            CATEGORY,
            SITE,
            SIDES,
            Parameter.of(
                    "kind", new Type.Choice("characteristic", "frequent", "quasi_permanent"), "")
                .orElse("characteristic")),
        entry(
            "asce7_strength",
            "The basic combinations of ASCE 7-16 for strength design (2.3.1), each also without any of its variable loads. Rain and earthquake are not covered.",
            CodeCombinations::strength,
            DEAD,
            LIVE,
            WIND,
            SNOW,
            ROOF,
            SIDES),
        entry(
            "asce7_allowable",
            "The basic combinations of ASCE 7-16 for allowable stress design (2.4.1), each also without any of its variable loads. Rain and earthquake are not covered.",
            CodeCombinations::allowable,
            DEAD,
            LIVE,
            WIND,
            SNOW,
            ROOF,
            SIDES),
        entry(
            "asce7_extraordinary",
            "The combinations of ASCE 7-16 for an extraordinary event and after it (2.5.2): (0.9 or 1.2) D + A + 0.5 L + 0.2 S, and without A also 0.2 of the roof load. The wind is set to zero.",
            CodeCombinations::extraordinary,
            DEAD,
            LIVE,
            WIND,
            SNOW,
            ROOF,
            ACCIDENT));
  }

  private static Entry entry(
      String name, String help, Consumer<CodeCombinations> rules, Parameter... parameters) {
    return Entry.of(
        Kind.COMBINATION,
        name,
        help,
        given -> {
          CodeCombinations combinations = new CodeCombinations(given);
          combinations.requireDistinct();
          rules.accept(combinations);
          return Lists.oneOrMore(List.copyOf(combinations.all));
        },
        parameters);
  }

  private void requireDistinct() {
    Set<String> seen = new HashSet<>();
    for (String load : List.of("dead", "live", "wind", "snow", "roof", "accident")) {
      for (String name :
          given.has(load) ? given.value(load, Terms.class).factors().keySet() : Set.<String>of()) {
        if (!seen.add(name)) {
          throw given.error(load, "'" + name + "' is given as two kinds of load; name it once");
        }
      }
    }
  }

  private void ultimate() {
    ToDoubleFunction<Psi> accompanying = psi -> VARIABLE_FACTOR * psi.combination;
    boolean pair = given.word("equation").equals("pair");
    if (pair) {
      leading(List.of(UNFAVOURABLE, FAVOURABLE), accompanying, accompanying);
    }
    leading(
        List.of(pair ? REDUCTION * UNFAVOURABLE : UNFAVOURABLE, FAVOURABLE),
        psi -> VARIABLE_FACTOR,
        accompanying);
  }

  private void service() {
    switch (given.word("kind")) {
      case "characteristic" -> leading(List.of(1.0), psi -> 1, Psi::combination);
      case "frequent" -> leading(List.of(1.0), Psi::frequent, Psi::quasiPermanent);
      default -> leading(List.of(1.0), Psi::quasiPermanent, Psi::quasiPermanent);
    }
  }

  /**
   * Lets each variable load lead in turn. A roof's imposed load acts with neither snow nor wind (EN
   * 1991-1-1, 3.3.2).
   */
  private void leading(
      List<Double> dead, ToDoubleFunction<Psi> leads, ToDoubleFunction<Psi> accompanies) {
    for (String leader : VARIABLE) {
      Map<String, Double> factors = new HashMap<>();
      for (String load : given.has(leader) ? VARIABLE : List.<String>of()) {
        boolean apart = leader.equals("roof") && (load.equals("snow") || load.equals("wind"));
        factors.put(
            load, apart ? 0 : (load.equals(leader) ? leads : accompanies).applyAsDouble(psi(load)));
      }
      dead.forEach(factor -> add(factor, factors, leader));
    }
  }

  private Psi psi(String load) {
    return switch (load.equals("live") ? given.word("category") : load) {
      case "dwelling", "office", "trucks" -> new Psi(0.7, 0.5, 0.3);
      case "assembly", "shop", "parking" -> new Psi(0.7, 0.7, 0.6);
      case "storage" -> new Psi(1, 0.9, 0.8);
      case "wind" -> new Psi(0.6, 0.2, 0);
      case "snow" ->
          given.word("site").equals("high") ? new Psi(0.7, 0.5, 0.2) : new Psi(0.5, 0.2, 0);
      default -> new Psi(0, 0, 0);
    };
  }

  private void strength() {
    add(1.4, Map.of(), "");
    for (String roof : List.of("roof", "snow")) {
      add(1.2, Map.of("live", 1.6, roof, 0.5), "");
      add(1.2, Map.of(roof, 1.6, "live", 1.0), roof);
      add(1.2, Map.of(roof, 1.6, "wind", 0.5), roof);
      add(1.2, Map.of("wind", 1.0, "live", 1.0, roof, 0.5), "wind");
    }
    add(0.9, Map.of("wind", 1.0), "wind");
  }

  private void allowable() {
    add(1, Map.of("live", 1.0), "");
    add(1, Map.of("wind", 0.6), "wind");
    add(0.6, Map.of("wind", 0.6), "wind");
    for (String roof : List.of("roof", "snow")) {
      add(1, Map.of(roof, 1.0), roof);
      add(1, Map.of("live", 0.75, "wind", 0.45, roof, 0.75), "");
    }
  }

  private void extraordinary() {
    for (double dead : new double[] {1.2, 0.9}) {
      add(dead, Map.of("live", 0.5, "snow", 0.2), "");
      add(dead, given.has("accident") ? Map.of() : Map.of("live", 0.5, "roof", 0.2), "");
    }
  }

  /**
   * Adds one rule with every choice of its variable loads.
   *
   * @param kept the load that is not dropped, since the rule is there for its sake. The dead load
   *     alone is always added too.
   */
  private void add(double dead, Map<String, Double> factors, String kept) {
    Terms fixed = given.value("dead", Terms.class).times(dead);
    List<Terms> choices =
        List.of(given.has("accident") ? fixed.plus(given.value("accident", Terms.class)) : fixed);
    List<Terms> alone = choices;
    for (String load : VARIABLE.stream().filter(given::has).toList()) {
      double factor = factors.getOrDefault(load, 0.0);
      Terms names = given.value(load, Terms.class);
      List<Double> options = new ArrayList<>(List.of(factor));
      if (load.equals("wind") && factor != 0 && given.word("sides").equals("both")) {
        options.add(-factor);
      }
      if (!load.equals(kept)) {
        options.add(0.0);
      }
      choices =
          choices.stream()
              .flatMap(choice -> options.stream().map(option -> choice.plus(names.times(option))))
              .toList();
      alone = List.of(alone.get(0).plus(names.times(0)));
    }
    all.addAll(kept.isEmpty() || given.has(kept) ? choices : List.of());
    all.addAll(alone);
  }
}
