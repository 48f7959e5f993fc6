package org.betaframe.library;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.betaframe.engine.method.LifetimeMethod;
import org.betaframe.study.Scenario;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.question.Lookup;
import org.betaframe.study.structure.RemovedException;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.variable.Variable;

/** What outputs can ask of a result beyond its β: its design point, and its service life. */
final class DesignValues {
  private static final Numeric INDEX = Numeric.FIXED.in(Dimension.NONE);
  private static final Parameter AT_BETA =
      Parameter.of(
              "beta",
              INDEX,
              "the β at which to take it, with the same α; the check's own, if left out")
          .optional();

  private DesignValues() {}

  static List<Entry> entries() {
    return List.of(
        ofVariable(
            "design_value",
            Lookup.Wanted.DESIGN_VALUE,
            "The value of a variable at a check's design point.",
            AT_BETA),
        ofVariable(
            "alpha",
            Lookup.Wanted.ALPHA,
            "The sensitivity α of a variable, signed as in EN 1990: positive for a resistance, and negative for a load."),
        ofVariable(
            "implied_factor",
            Lookup.Wanted.PARTIAL_FACTOR,
            "The partial factor that a check's design point implies for a variable: the design value over the nominal value if a larger size leads to failure, and else the inverse.",
            AT_BETA),
        Entry.of(
            Kind.RESULT,
            "service_life",
            "For how many years a lifetime analysis shows the target to be met, not counting those that have been survived.",
            given ->
                Queries.list(
                    given,
                    new Queries.Asked(
                        given.word("index").equals("annual")
                            ? Lookup.Wanted.ANNUAL_LIFE
                            : Lookup.Wanted.LIFE,
                        "",
                        optional(given, "target"),
                        Unit.ONE,
                        LifetimeMethod.class::isInstance)),
            Queries.CHECK,
            Queries.MEMBERS,
            Queries.SCENARIOS,
            Queries.ANALYSES,
            Parameter.of("target", INDEX, "the check's own, if left out").optional(),
            Parameter.of("index", new Type.Choice("cumulative", "annual"), "which β must meet it")
                .orElse("cumulative")));
  }

  private static OptionalDouble optional(Arguments given, String name) {
    return given.has(name) ? OptionalDouble.of(given.number(name)) : OptionalDouble.empty();
  }

  private static Entry ofVariable(
      String name, Lookup.Wanted wanted, String help, Parameter... more) {
    List<Parameter> parameters =
        new ArrayList<>(
            List.of(
                Parameter.of("variable", Numeric.FORMULA, "the name of a random variable"),
                Queries.CHECK,
                Queries.MEMBERS,
                Queries.SCENARIOS,
                Queries.ANALYSES));
    parameters.addAll(List.of(more));
    return new Entry(
        Kind.RESULT,
        name,
        help,
        List.copyOf(parameters),
        given -> {
          if (given.formula("variable").isConstant()
              && !given.context().scenario().equals(Scenario.BASE)) {
            throw new RemovedException("it is not random in this scenario");
          }
          Variable variable =
              LawFigures.variable(given, "variable", name + " needs the name of a random variable");
          return Queries.list(
              given,
              new Queries.Asked(
                  wanted,
                  variable.name(),
                  optional(given, "beta"),
                  wanted == Lookup.Wanted.DESIGN_VALUE ? variable.unit() : Unit.ONE,
                  method -> given.has("analysis") || !(method instanceof LifetimeMethod)));
        });
  }
}
