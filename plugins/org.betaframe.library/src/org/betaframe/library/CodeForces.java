package org.betaframe.library;

import java.util.List;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.expression.Branches;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Simplification;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Condition;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;

/** The forces that a design code's formulas take, and the values that decide between formulas. */
final class CodeForces {

  private static final Parameter MEMBER = Parameter.of("m", Type.Instance.MEMBER, "the member");
  private static final Parameter MODEL_ERROR =
      Parameter.of(
              "model_error",
              Numeric.positive(Dimension.NONE),
              "it divides the forces, but not under a load combination")
          .orElse(1);

  private CodeForces() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.RESPONSE,
            "critical_sections",
            "The sections among which a member's extreme moment lies, each once for sagging and once for hogging: its ends, both sides of its point loads, the peak of its span, and where curtailed steel ends. Each has the properties N, V and M, which act together. In space it also has Mz and Vz, and the peaks of the weak moment are among them.",
            given -> Values.of(sites(given).forBending()),
            MEMBER,
            MODEL_ERROR),
        Entry.of(
            Kind.RESPONSE,
            "shear_sections",
            "The sections among which a member's extreme shear and axial forces lie, each once: its ends, both sides of its point loads, the ends of its partial loads, and the peaks of a curved diagram. Each counts as sagging or hogging as it is at nominal values, and its M is the size of the moment.",
            CodeForces::forShear,
            MEMBER,
            MODEL_ERROR,
            Parameter.of(
                    "from",
                    Numeric.notNegative(Dimension.LENGTH),
                    "how far inside the sections of the ends lie; if left out, at the nodes")
                .optional()),
        Entry.of(
            Kind.RESPONSE,
            "cross_sections",
            "The two critical sections at one place of a member, one for each sign of the moment, always in the same order.",
            CodeForces::atShare,
            MEMBER,
            Parameter.of(
                "at",
                Numeric.FIXED.in(Dimension.NONE).within(Numeric.Range.NOT_NEGATIVE),
                "the share of its length"),
            MODEL_ERROR),
        Entry.of(
            Kind.FUNCTION,
            "at_nominal",
            "A formula or a condition with each variable at its nominal value, factored under a load combination. The result is fixed, so it can choose a class or a formula. Responses come from a first-order analysis, whatever the solver.",
            CodeForces::atNominal,
            Parameter.of("x", Type.Instance.ANY, "")),
        Entry.of(
            Kind.FUNCTION,
            "by_code",
            "One value under a load combination, as in utilisation(…), and another where β is found.",
            given ->
                given.value(given.context().isUnderCombination() ? "code" : "actual", Value.class),
            Parameter.of("code", Type.Instance.ANY, ""),
            Parameter.of("actual", Type.Instance.ANY, "")),
        Entry.of(
            Kind.FUNCTION,
            "partial_factor",
            "A design code's factor under a load combination, as in utilisation(…), and 1 where β is found.",
            given ->
                given.context().isUnderCombination()
                    ? given.quantity("factor")
                    : Quantity.number(1),
            Parameter.of("factor", Numeric.positive(Dimension.NONE), "")),
        Entry.of(
            Kind.FUNCTION,
            "unsplit",
            "The same value, but FORM does not search each branch of its min, max, abs and if as a mode. Use it for the caps within a resistance, such as χ ≤ 1, and never where a branch is another way to fail.",
            given -> new Quantity(Branches.unsplit(given.formula("x")), given.quantity("x").unit()),
            Parameter.of("x", Numeric.FORMULA, "")));
  }

  private static CodeSites sites(Arguments given) {
    return new CodeSites(
        given.context(),
        given.member("m"),
        given.context().isUnderCombination() ? Expr.ONE : Checks.random(given, "model_error"));
  }

  private static Values forShear(Arguments given) {
    double inset =
        given.has("from")
            ? given.context().nominalValueOf(given.formula("from").over(given.member("m").length()))
            : 0;
    if (!(inset < 0.5)) {
      throw given.error(
          "from",
          "shear cannot be checked from so far inside: it is half of the length of "
              + given.member("m").name()
              + " or more");
    }
    return Values.of(sites(given).forShear(inset));
  }

  private static Values atShare(Arguments given) {
    if (given.number("at") > 1) {
      throw given.error("at", "'at' is a share of the length, from 0 to 1");
    }
    return Values.of(sites(given).at(given.number("at")));
  }

  private static Value atNominal(Arguments given) {
    Value value = given.value("x", Value.class);
    if (value instanceof Condition condition) {
      return new Condition(nominal(given, condition.formula()));
    }
    if (value instanceof Quantity quantity) {
      return new Quantity(nominal(given, quantity.formula()), quantity.unit());
    }
    throw given.error("x", "'x' must be a number or a condition, not " + value.describe());
  }

  private static Expr nominal(Arguments given, Expr formula) {
    if (formula.isPending()) {
      throw given.error("x", "'x' cannot depend on the result of an analysis or a search");
    }
    return Simplification.fixed(formula, given.context()::nominalValueOf, List.of());
  }
}
