package org.betaframe.library;

import static org.betaframe.study.catalogue.Numeric.FORMULA;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Limits;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.value.Condition;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;

/** The mathematical functions. */
final class Mathematics {
  private static final Parameter QUANTITY = Parameter.of("x", FORMULA, "");

  private Mathematics() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(Kind.FUNCTION, "pi", "The number π.", given -> Quantity.number(Math.PI)),
        Entry.of(
            Kind.FUNCTION,
            "sqrt",
            "The square root, of the unit too.",
            given ->
                Quantity.of(
                    Expr.of(Arithmetic.SQRT, given.formula("x")),
                    given.quantity("x").dimension().power(0.5)),
            QUANTITY),
        ofNumber("exp", "The exponential function.", Arithmetic.EXP),
        ofNumber("log", "The natural logarithm.", Arithmetic.LOG),
        ofNumber("log10", "The logarithm to base 10.", Arithmetic.LOG10),
        ofNumber("sin", "The sine of an angle. A bare number is in radians.", Arithmetic.SIN),
        ofNumber("cos", "The cosine of an angle.", Arithmetic.COS),
        ofNumber("tan", "The tangent of an angle.", Arithmetic.TAN),
        ofNumber("asin", "The angle with this sine, in radians.", Arithmetic.ASIN),
        ofNumber("acos", "The angle with this cosine, in radians.", Arithmetic.ACOS),
        ofNumber("atan", "The angle with this tangent, in radians.", Arithmetic.ATAN),
        ofNumber("Phi", "The standard normal distribution function.", Arithmetic.PHI),
        ofNumber("Phi_inv", "The inverse of Phi.", Arithmetic.PHI_INVERSE),
        Entry.of(Kind.FUNCTION, "abs", "The absolute value.", Mathematics::absolute, QUANTITY),
        extremum("min", "The least of its arguments.", false),
        extremum("max", "The largest of its arguments.", true),
        Entry.of(
            Kind.FUNCTION,
            "if",
            "a where the condition holds, and b elsewhere. If the condition is fixed, they may be sections or any other values.",
            Mathematics::choose,
            Parameter.of(
                "condition", new Type.Instance(Condition.class, "a condition"), "such as x > 0"),
            Parameter.of("a", Type.Instance.ANY, ""),
            Parameter.of("b", Type.Instance.ANY, "")),
        Entry.of(
            Kind.FUNCTION,
            "range",
            "A list that goes from one value to another in equal steps. It has both ends, so one value more than steps.",
            Mathematics::range,
            Parameter.of("from", Numeric.FIXED, ""),
            Parameter.of("to", Numeric.FIXED, ""),
            Parameter.of("steps", Numeric.WHOLE, "")));
  }

  private static Entry ofNumber(String name, String help, Arithmetic function) {
    return Entry.of(
        Kind.FUNCTION,
        name,
        help,
        given -> Quantity.of(Expr.of(function, given.formula("x")), Dimension.NONE),
        Parameter.of("x", FORMULA.in(Dimension.NONE), ""));
  }

  private static Quantity absolute(Arguments given) {
    Quantity x = given.quantity("x");
    String text = given.all("x").get(0).text();
    return new Quantity(
        Expr.extremum(
            true,
            List.of(x.formula(), x.formula().negated()),
            List.of(text + " > 0", text + " < 0")),
        x.unit());
  }

  private static Entry extremum(String name, String help, boolean largest) {
    return Entry.of(
        Kind.FUNCTION,
        name,
        help,
        given -> {
          List<Quantity> quantities = new ArrayList<>();
          List<String> labels = new ArrayList<>();
          for (Arguments.Given argument : given.all("x")) {
            List<Value> items = Values.itemsOf(argument.value());
            for (int i = 0; i < items.size(); i++) {
              quantities.add((Quantity) items.get(i));
              labels.add(
                  items.size() == 1
                      ? argument.text()
                      : "item " + (i + 1) + " of " + argument.text());
            }
          }
          Unit unit =
              Quantity.commonUnit(
                  quantities, (a, b) -> name + " cannot compare " + a + " with " + b);
          return new Quantity(
              Expr.extremum(largest, quantities.stream().map(Quantity::formula).toList(), labels),
              unit);
        },
        Parameter.of("x", new Type.Several(FORMULA), "").repeated());
  }

  private static Value choose(Arguments given) {
    Expr condition = given.value("condition", Condition.class).formula();
    Value a = given.value("a", Value.class);
    Value b = given.value("b", Value.class);
    boolean fixed = condition.isConstant() && !Double.isNaN(condition.atMean());
    if (a instanceof Quantity first && b instanceof Quantity second) {
      Unit unit =
          Quantity.commonUnit(
              List.of(first, second), (x, y) -> "if cannot choose between " + x + " and " + y);
      return new Quantity(
          fixed
              ? (condition.atMean() != 0 ? first : second).formula()
              : Expr.select(condition, first.formula(), second.formula()),
          unit);
    }
    if (!fixed) {
      throw new InputException("a condition that is not fixed can choose only between numbers");
    }
    return condition.atMean() != 0 ? a : b;
  }

  private static Values range(Arguments given) {
    Unit unit =
        Quantity.commonUnit(
            List.of(given.quantity("from"), given.quantity("to")),
            (a, b) -> "a range cannot go from " + a + " to " + b);
    int steps = given.count("steps", 1, Limits.CASES);
    double from = given.number("from");
    double to = given.number("to");
    List<Quantity> values = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      values.add(
          new Quantity(Expr.constant(i == steps ? to : from + (to - from) * i / steps), unit));
    }
    return Values.of(values);
  }
}
