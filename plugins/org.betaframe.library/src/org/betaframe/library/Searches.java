package org.betaframe.library;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Quoted;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.question.LetSearch;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.value.Condition;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Terms;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;

/** Searches over the values of lets. Each reruns the analyses that its expression asks for. */
final class Searches {
  private static final int MOST_LETS = 6;
  private static final Parameter VARY =
      Parameter.of("vary", new Type.Names("the name of a let or sweep"), "");
  private static final Parameter FROM = Parameter.of("from", Numeric.FIXED, "its lower bound");
  private static final Parameter TO = Parameter.of("to", Numeric.FIXED, "its upper bound");

  private Searches() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.RESULT,
            "minimise",
            "The value of a let, between two bounds, at which an objective is least. The output also lists the other local minima. With a list of lets and lists of bounds it gives a list, so that minimise(…)[2] is the second.",
            given -> search(given, LetSearch.Goal.MINIMUM, "objective", MOST_LETS),
            Parameter.of("objective", Type.Instance.QUOTED, "it may use beta(…) and pf(…)"),
            Parameter.of("vary", new Type.Names("the name of a let or sweep, or a list"), ""),
            Parameter.of("from", new Type.Several(Numeric.FIXED), "the lower bounds"),
            Parameter.of("to", new Type.Several(Numeric.FIXED), "the upper bounds")),
        Entry.of(
            Kind.RESULT,
            "solve",
            "The value of a let, between two bounds, at which a condition begins or ceases to hold, or an expression is zero. Of several it gives the lowest.",
            given -> search(given, LetSearch.Goal.ROOT, "goal", 1),
            Parameter.of("goal", Type.Instance.QUOTED, "such as min(beta(bending)) >= 3.8"),
            VARY,
            FROM,
            TO,
            Parameter.of(
                    "giving",
                    Type.Instance.QUOTED,
                    "a number to give in place of the let, as it is at the solution")
                .optional()),
        Entry.of(
            Kind.RESULT,
            "threshold",
            "The value of a let, between two bounds, at which an expression jumps, as the best design does from one minimum to another.",
            given -> search(given, LetSearch.Goal.JUMP, "value", 1),
            Parameter.of("value", Type.Instance.QUOTED, "such as minimise(…)"),
            VARY,
            FROM,
            TO));
  }

  /** A condition counts as ½ where it holds and as −½ elsewhere. */
  private static Expr number(Value value) {
    List<Value> items = Values.itemsOf(value);
    if (value instanceof Condition condition) {
      return condition.formula().minus(Expr.constant(0.5));
    }
    if (items.size() == 1 && items.get(0) instanceof Quantity quantity) {
      return quantity.formula();
    }
    throw new UndefinedException("the expression is " + value.describe() + ", not one number");
  }

  private static Value search(Arguments given, LetSearch.Goal goal, String expression, int most) {
    List<String> names = List.copyOf(given.value("vary", Terms.class).factors().keySet());
    List<Quantity> from = given.quantities("from");
    List<Quantity> to = given.quantities("to");
    if (names.isEmpty()
        || names.size() > most
        || from.size() != names.size()
        || to.size() != names.size()) {
      throw given.error(
          "vary",
          most == 1
              ? "name one let"
              : "name up to " + most + " lets, each with a lower and an upper bound");
    }
    List<LetSearch.Bounded> lets = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (!(given.context().adjustable(name) instanceof Quantity now)
          || !now.formula().isConstant()) {
        throw given.error("vary", "'" + name + "' must be a fixed number");
      }
      Unit unit =
          Quantity.commonUnit(
              List.of(now, from.get(i), to.get(i)),
              (a, b) -> "'" + name + "' and its bounds mix " + a + " with " + b);
      if (from.get(i).formula().atMean() >= to.get(i).formula().atMean()) {
        throw given.error("from", "'from' must be below 'to'");
      }
      lets.add(
          new LetSearch.Bounded(
              name, from.get(i).formula().atMean(), to.get(i).formula().atMean(), unit));
    }
    Quoted written = given.value(expression, Quoted.class);
    boolean isCondition = false;
    try {
      // At the lets' own values, so that a fault in it shows before any search.
      Value value = written.in(given.context(), null);
      isCondition = value instanceof Condition;
      if (value instanceof Condition equation
          && equation.formula().operation() == Arithmetic.EQUAL) {
        throw given.error(expression, "a search cannot hit an equality; write >= or <=");
      }
      if (!(value instanceof Condition || value instanceof Quantity)) {
        throw given.error(
            expression,
            "'"
                + expression
                + "' must be one number or a condition, not "
                + value.describe()
                + (value instanceof Values ? "; use min(…) or sum(…)" : ""));
      }
    } catch (UndefinedException here) {
      // It may still have a value within the bounds.
    }
    int quotation =
        given.context().quote(trial -> number(Lists.detached(written.in(trial, null), trial)));
    if (given.has("giving")) {
      Quoted other = given.value("giving", Quoted.class);
      if (!(other.in(given.context(), null) instanceof Quantity now)) {
        throw given.error("giving", "'giving' must be one number");
      }
      int giving =
          given.context().quote(trial -> number(Lists.detached(other.in(trial, null), trial)));
      return new Quantity(
          Expr.pending(
              new LetSearch(
                  goal, List.copyOf(lets), quotation, isCondition, 0, OptionalInt.of(giving))),
          now.unit());
    }
    List<Quantity> answers = new ArrayList<>();
    for (int let = 0; let < lets.size(); let++) {
      answers.add(
          new Quantity(
              Expr.pending(
                  new LetSearch(
                      goal, List.copyOf(lets), quotation, isCondition, let, OptionalInt.empty())),
              lets.get(let).unit()));
    }
    return Lists.oneOrMore(answers);
  }
}
