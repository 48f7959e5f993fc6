package org.betaframe.study.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betaframe.study.Case;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Context;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Quoted;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.UndefinedException;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.run.Inquiry;
import org.betaframe.study.run.Question;
import org.betaframe.study.search.Crossings;
import org.betaframe.study.search.Minima;
import org.betaframe.study.search.Trials;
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

  /** What a search is given. */
  private record Problem(
      Context context, List<Trials.Adjustable> lets, Quoted expression, boolean isCondition) {
    Trials trials(Inquiry inquiry) {
      return new Trials(
          context,
          lets,
          trial -> number(Lists.detached(expression.in(trial, null), trial)),
          inquiry);
    }

    Quantity ask(int let, Question question) {
      return new Quantity(Expr.pending(question), lets.get(let).unit());
    }

    String range() {
      return lets.get(0).at(0) + " and " + lets.get(0).unit().format(lets.get(0).to());
    }
  }

  private Searches() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.RESULT,
            "minimise",
            "The value of a let, between two bounds, at which an objective is least. The output also lists the other local minima. With a list of lets and lists of bounds it gives a list, so that minimise(…)[2] is the second.",
            Searches::minimise,
            Parameter.of("objective", Type.Instance.QUOTED, "it may use beta(…) and pf(…)"),
            Parameter.of("vary", new Type.Names("the name of a let or sweep, or a list"), ""),
            Parameter.of("from", new Type.Several(Numeric.FIXED), "the lower bounds"),
            Parameter.of("to", new Type.Several(Numeric.FIXED), "the upper bounds")),
        Entry.of(
            Kind.RESULT,
            "solve",
            "The value of a let, between two bounds, at which a condition begins or ceases to hold, or an expression is zero. Of several it gives the lowest.",
            Searches::solve,
            Parameter.of("goal", Type.Instance.QUOTED, "such as min(beta(bending)) >= 3.8"),
            VARY,
            FROM,
            TO),
        Entry.of(
            Kind.RESULT,
            "threshold",
            "The value of a let, between two bounds, at which an expression jumps, as the best design does from one minimum to another.",
            Searches::threshold,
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

  private static Problem problem(Arguments given, String expression, int most) {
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
    List<Trials.Adjustable> lets = new ArrayList<>();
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
          new Trials.Adjustable(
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
    return new Problem(given.context(), lets, written, isCondition);
  }

  private static Value minimise(Arguments given) {
    Problem problem = problem(given, "objective", MOST_LETS);
    return Lists.oneOrMore(
        IntStream.range(0, problem.lets.size())
            .mapToObj(let -> problem.ask(let, inquiry -> least(problem, inquiry).get(let).value()))
            .toList());
  }

  private static List<Case.Setting> least(Problem problem, Inquiry inquiry) {
    Trials trials = problem.trials(inquiry);
    List<Minima.Point> minima =
        Minima.of(
            at -> {
              double value = trials.value(at);
              return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
            },
            problem.lets.size());
    if (minima.isEmpty()) {
      throw trials.failure("the objective has no value within the bounds");
    }
    double[] best = minima.get(0).at();
    trials.conclude(best);
    if (DoubleStream.of(best).anyMatch(x -> x < 1e-4 || x > 1 - 1e-4)) {
      inquiry.warn("the minimum lies on a bound, at " + trials.describe(best));
    }
    inquiry.report(
        minima.stream()
            .map(point -> new OutputValue.Minimum(trials.settings(point.at()), point.value()))
            .toList());
    return trials.settings(best);
  }

  private static Quantity solve(Arguments given) {
    Problem problem = problem(given, "goal", 1);
    return problem.ask(
        0,
        inquiry -> {
          Trials trials = problem.trials(inquiry);
          List<Crossings.Bracket> changes = Crossings.signChanges(trials::value);
          if (changes.isEmpty()) {
            throw trials.failure(
                "the goal is met everywhere or nowhere between " + problem.range());
          }
          return lowestRoot(problem, trials, changes, inquiry);
        });
  }

  private static double lowestRoot(
      Problem problem, Trials trials, List<Crossings.Bracket> changes, Inquiry inquiry) {
    for (int i = 0; i < changes.size(); i++) {
      Crossings.Bracket narrow = Crossings.root(trials::value, changes.get(i));
      if (narrow != null) {
        if (i + 1 < changes.size()) {
          inquiry.warn(
              "there is another solution, above " + trials.describe(changes.get(i + 1).from()));
        }
        if (!problem.isCondition && Crossings.jumps(narrow, changes.get(i))) {
          inquiry.warn("the expression jumps across zero here, and is never zero");
        }
        trials.conclude(narrow.sufficient());
        return trials.settings(narrow.sufficient()).get(0).value();
      }
    }
    throw trials.failure(
        "the expression changes its sign only through a pole, above "
            + trials.describe(changes.get(0).from())
            + ", and is not zero between "
            + problem.range());
  }

  private static Quantity threshold(Arguments given) {
    Problem problem = problem(given, "value", 1);
    return problem.ask(
        0,
        inquiry -> {
          Trials trials = problem.trials(inquiry);
          Crossings.Bracket jump = Crossings.jump(trials::value);
          if (jump == null) {
            throw trials.failure("the expression does not jump between " + problem.range());
          }
          trials.conclude(jump.to());
          return trials.settings((jump.from() + jump.to()) / 2).get(0).value();
        });
  }
}
