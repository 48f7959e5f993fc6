package org.betaframe.library;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.check.CodeCheck;
import org.betaframe.study.check.Limit;
import org.betaframe.study.check.Mode;
import org.betaframe.study.expression.Branches;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.expression.Simplification;
import org.betaframe.study.input.InputException;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Condition;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Text;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;

/** The parts of which a design code's check is written in the language: modes, range and scope. */
final class CodeChecks {
  private static final Type TEXT = new Type.Instance(Text.class, "a text");
  private static final Parameter CONDITION =
      Parameter.of("condition", new Type.Instance(Condition.class, "a condition"), "");
  private static final Parameter MESSAGE =
      Parameter.of(
              "message",
              Type.Instance.ANY,
              "texts, members and numbers, which are joined to a clause that says what is wrong")
          .repeated();

  /** What a {@code code_check} is made of. */
  private sealed interface Part extends Value {
    @Override
    default String describe() {
      return "a part of a code_check";
    }
  }

  private record Way(CodeCheck.Ratio ratio, List<Mode.Detail> details) implements Part {}

  private record Assumption(Requirement requirement) implements Part {}

  private record Exclusion(String subject) implements Part {}

  private CodeChecks() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.CHECK,
            "code_check",
            "A check with named modes, a range and a scope, as the design codes of the library are written. It fails where the ratio of any mode reaches 1, and utilisation(…) gives the largest ratio.",
            CodeChecks::check,
            Parameter.of(
                    "parts",
                    new Type.Instance(Value.class, "a part, or a list"),
                    "made by mode, assumes, requires and excludes")
                .repeated()),
        Entry.of(
            Kind.FUNCTION,
            "mode",
            "A way to fail, for code_check. Where two modes give the same ratio, the first names the failure.",
            CodeChecks::mode,
            Parameter.of("name", TEXT, "what results call it"),
            Parameter.of(
                "ratio", Numeric.FORMULA.in(Dimension.NONE), "the load effect over the resistance"),
            Parameter.of(
                    "at",
                    new Type.Instance(SectionForces.class, "a critical section"),
                    "it adds its place to the name, and its forces to the result")
                .optional()),
        Entry.of(
            Kind.FUNCTION,
            "assumes",
            "The range of a code_check. Where a fixed condition fails, each result warns and no target is shown to be met. A random condition is tested at the design point, and warns.",
            given ->
                new Assumption(
                    new Requirement(
                        given.value("condition", Condition.class).formula(), message(given))),
            CONDITION,
            MESSAGE),
        Entry.of(
            Kind.FUNCTION,
            "requires",
            "An error, unless the condition holds at nominal values. Put it in a code_check before the formulas that need it.",
            CodeChecks::require,
            CONDITION,
            MESSAGE),
        Entry.of(
            Kind.FUNCTION,
            "excludes",
            "What a code_check does not cover. Its results say so.",
            given ->
                Values.of(
                    given.items("subjects", Text.class).stream()
                        .map(each -> new Exclusion(each.text()))
                        .toList()),
            Parameter.of("subjects", TEXT, "such as \"torsion\"").repeated()));
  }

  private static Way mode(Arguments given) {
    Expr ratio = Branches.unnamed(Checks.random(given, "ratio"));
    if (ratio.isConstant() && Double.isNaN(ratio.atMean())) {
      throw given.error(
          "ratio", "'ratio' is not a number; look for 0/0 or the root of a negative number");
    }
    if (!given.has("at")) {
      return new Way(new CodeCheck.Ratio(given.word("name"), ratio), List.of());
    }
    SectionForces at = given.value("at", SectionForces.class);
    return new Way(new CodeCheck.Ratio(given.word("name") + at.label(), ratio), at.details());
  }

  private static Values require(Arguments given) {
    Expr condition = given.value("condition", Condition.class).formula();
    if (condition.isPending() || !(given.context().nominalValueOf(condition) > 0)) {
      throw new InputException(message(given));
    }
    return Values.of(List.of());
  }

  private static String message(Arguments given) {
    StringBuilder clause = new StringBuilder();
    for (Value part : given.items("message", Value.class)) {
      if (part instanceof Quantity quantity && !quantity.formula().isPending()) {
        clause.append(quantity.unit().format(given.context().nominalValueOf(quantity.formula())));
      } else if (part instanceof MemberOrNode element) {
        clause.append(element.name());
      } else {
        clause.append(part instanceof Text text ? text.text() : part.describe());
      }
    }
    if (clause.toString().isBlank()) {
      throw given.error("message", "'message' must say what is wrong");
    }
    return clause.toString();
  }

  private static Limit check(Arguments given) {
    List<Way> ways = new ArrayList<>();
    List<Requirement> atDesignPoint = new ArrayList<>();
    Set<String> breaches = new LinkedHashSet<>();
    Set<String> exclusions = new LinkedHashSet<>();
    for (Arguments.Given argument : given.all("parts")) {
      for (Value part : Values.itemsOf(argument.value())) {
        if (part instanceof Way way) {
          ways.add(way);
        } else if (part instanceof Exclusion exclusion) {
          exclusions.add(exclusion.subject());
        } else if (!(part instanceof Assumption assumption)
            || assumption.requirement().margin().isPending()) {
          throw new InputException(
              argument.location(),
              "this must be made by mode, assumes, requires or excludes, and cannot depend on a result");
        } else if (!assumption.requirement().margin().isConstant()) {
          atDesignPoint.add(assumption.requirement());
        } else if (!(assumption.requirement().margin().atMean() > 0)) {
          breaches.add(assumption.requirement().breach());
        }
      }
    }
    if (ways.isEmpty()) {
      throw new InputException("a code_check needs at least one mode(…)");
    }
    Limit limit =
        Limit.leastOf(
            ways.stream()
                .map(
                    way ->
                        new Mode(
                            way.ratio().mode(),
                            Expr.ONE.minus(way.ratio().formula()),
                            way.details(),
                            atDesignPoint))
                .toList());
    Simplification simple = Simplification.of(limit.margin());
    if (!simple.assumptions().isEmpty()) {
      limit = limit.neglecting(Limit.of(simple.fuller()), simple.assumptions());
    }
    return Checks.orCollapse(
        given,
        limit.by(
            new CodeCheck(
                ways.stream().map(Way::ratio).toList(),
                List.copyOf(breaches),
                List.copyOf(exclusions))));
  }
}
