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
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Interner;
import org.betaframe.study.expression.Simplification;
import org.betaframe.study.input.InputException;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.RemovedException;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Condition;
import org.betaframe.study.value.Label;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;

/** Functions that make and reduce lists. */
final class Lists {
  private static final Parameter ITEMS =
      Parameter.of("x", new Type.Several(Numeric.FORMULA), "").repeated();

  private Lists() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.FUNCTION,
            "over",
            "The list of an expression's values: for each member, node or critical section, which it names as 'it'; in each scenario; or at each value of a sweep. In another scenario or at another sweep point, variables are at their means. Removed members are left out.",
            Lists::over,
            Parameter.of(
                "each",
                Type.Instance.QUOTED,
                "members, nodes, critical sections, scenarios, or the name of a sweep"),
            Parameter.of("value", Type.Instance.QUOTED, "")),
        Entry.of(
            Kind.FUNCTION,
            "sum",
            "The sum of its arguments.",
            given -> sum(given.items("x", Quantity.class)),
            ITEMS),
        Entry.of(
            Kind.FUNCTION,
            "average",
            "The arithmetic mean of its arguments.",
            given -> average(given.items("x", Quantity.class)),
            ITEMS),
        Entry.of(
            Kind.FUNCTION,
            "count",
            "How many items a list has.",
            given -> Quantity.number(given.items("list", Value.class).size()),
            Parameter.of("list", Type.Instance.ANY, "")));
  }

  static Value oneOrMore(List<? extends Value> items) {
    return items.size() == 1 ? items.get(0) : Values.of(items);
  }

  /** By halves, which keeps the formula shallow. */
  static Quantity sum(List<Quantity> items) {
    int half = items.size() / 2;
    return half == 0
        ? items.get(0)
        : sum(items.subList(0, half)).plus(sum(items.subList(half, items.size())));
  }

  static Quantity average(List<Quantity> items) {
    return sum(items).over(Quantity.number(items.size()));
  }

  /** A value of another case, with its variables and responses turned into numbers. */
  static Value detached(Value value, Context context) {
    return detached(value, context, false);
  }

  /**
   * With {@code atMeans} the variables are held at their means, and not at values that the user
   * chose.
   */
  private static Value detached(Value value, Context context, boolean atMeans) {
    if (value instanceof Values list) {
      return Values.of(
          list.items().stream().map(item -> detached(item, context, atMeans)).toList());
    }
    Quantity quantity =
        value instanceof Condition condition
            ? Quantity.of(condition.formula(), Dimension.NONE)
            : value instanceof Quantity own ? own : null;
    if (quantity == null) {
      throw new InputException(
          "only numbers can be taken from another case, not " + value.describe());
    }
    Expr formula = quantity.formula();
    List<String> frozen =
        atMeans
            ? formula.variables().stream()
                .mapToObj(index -> context.variable(index).name())
                .toList()
            : List.of();
    Expr fixed =
        formula.isPending()
            ? Interner.replaceLeaves(
                formula, leaf -> leaf.isPending() ? leaf : Expr.constant(context.valueOf(leaf)))
            : Simplification.fixed(formula, context::valueOf, frozen);
    return value instanceof Condition ? new Condition(fixed) : new Quantity(fixed, quantity.unit());
  }

  private static Value over(Arguments given) {
    Context here = given.context();
    Quoted each = given.value("each", Quoted.class);
    Quoted value = given.value("value", Quoted.class);
    List<Supplier<Value>> items = new ArrayList<>();
    here.along(each.name())
        .forEach(point -> items.add(() -> detached(value.in(point, null), point, true)));
    for (Value item : items.isEmpty() ? Values.itemsOf(each.selection(here)) : List.<Value>of()) {
      if (item instanceof MemberOrNode || item instanceof SectionForces) {
        items.add(() -> value.in(here, item));
      } else if (item instanceof Label.OfScenario scenario) {
        items.add(() -> detached(value.in(here.in(scenario), null), here.in(scenario), true));
      } else {
        throw given.error(
            "each",
            "'each' must be members, nodes, scenarios or the name of a sweep, not "
                + item.describe());
      }
    }
    return standing(items);
  }

  /** The values of those that ask about nothing removed. */
  static Values standing(List<Supplier<Value>> items) {
    List<Value> values = new ArrayList<>();
    RemovedException last = null;
    for (Supplier<Value> item : items) {
      try {
        values.add(item.get());
      } catch (RemovedException removed) {
        last = removed;
      }
    }
    if (values.isEmpty() && last != null) {
      throw last;
    }
    return Values.of(values);
  }
}
