package org.betaframe.library;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Context;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.check.Check;
import org.betaframe.study.check.CodeCheck;
import org.betaframe.study.check.Limit;
import org.betaframe.study.check.Utilisation;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.expression.Simplification;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Label;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Terms;
import org.betaframe.study.value.Value;

/** A design code's own verdict: its check again, with nominal values and factors. */
final class Utilisations {
  /** Ratios that differ by less are one failure, which the first of their modes names. */
  private static final double TIE = 1e-9;

  private Utilisations() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.COMBINATION,
            "utilisation",
            "The largest left-hand side of a design code's formulas, with nominal values, the code's partial factors and no model error. The code is met up to 1. It is also shown beside the check's β. For several members it is a list.",
            Utilisations::utilisation,
            Parameter.of(
                "check",
                Type.Instance.CHECK,
                "one that is made by a design code, such as en1993_member"),
            Combinations.COMBINATIONS,
            Parameter.of(
                    "members",
                    new Type.Several(Type.Instance.ELEMENT),
                    "all that it has, if left out")
                .optional()));
  }

  private static Value utilisation(Arguments given) {
    String name = given.value("check", Label.OfCheck.class).name();
    List<Check> checks =
        Queries.on(given.context().checks(name), given.items("members", MemberOrNode.class));
    if (checks.isEmpty()) {
      throw Queries.nothing(given);
    }
    List<Quantity> values = new ArrayList<>();
    for (Check check : checks) {
      Utilisation largest =
          given.items("combination", Terms.class).stream()
              .map(combination -> of(given, check, combination))
              .reduce(Utilisation::larger)
              .orElseThrow();
      given.context().show(check, largest);
      Expr value = Expr.constant(largest.value());
      List<Requirement> breaches =
          largest.breaches().stream().map(breach -> new Requirement(Expr.ZERO, breach)).toList();
      values.add(
          Quantity.of(
              breaches.isEmpty()
                  ? value
                  : value.simplifying(new Simplification(value, breaches, List.of())),
              Dimension.NONE));
    }
    return Lists.oneOrMore(values);
  }

  private static Utilisation of(Arguments given, Check check, Terms combination) {
    Context factored = given.context().under(combination);
    Limit limit = factored.limitOf(check);
    CodeCheck code = limit.code();
    if (code == null || code.ratios().isEmpty()) {
      // The check of a mechanism has no formulas either, and this says so.
      factored.valueOf(limit.margin());
      throw given.error(
          "check",
          "'"
              + check.name()
              + "' is no design code's check, so it has no utilisation; use one such as en1993_member, or write it with code_check");
    }
    List<Expr> ratios = code.ratios().stream().map(CodeCheck.Ratio::formula).toList();
    Expr largest = Expr.extremum(true, ratios, Collections.nCopies(ratios.size(), ""));
    double value = factored.valueOf(largest);
    if (!Double.isFinite(value)) {
      throw new UndefinedException(
          "a formula of " + check.label() + " has no finite value under " + combination);
    }
    Expr governing = Expr.ZERO;
    for (int i = ratios.size() - 1; i >= 0; i--) {
      Expr reaches = Expr.of(Arithmetic.LESS_OR_EQUAL, Expr.constant(value - TIE), ratios.get(i));
      governing = Expr.select(reaches, Expr.constant(i), governing);
    }
    List<String> breaches = new ArrayList<>(code.breaches());
    Stream.concat(
            limit.modes().get(0).assumptions().stream(),
            Simplification.of(largest).assumptions().stream())
        .filter(assumption -> factored.valueOf(assumption.margin()) <= 0)
        .forEach(assumption -> breaches.add(assumption.breach()));
    return new Utilisation(
        value + 0.0,
        code.ratios().get((int) factored.valueOf(governing)).mode(),
        combination.toString(),
        List.copyOf(breaches));
  }
}
