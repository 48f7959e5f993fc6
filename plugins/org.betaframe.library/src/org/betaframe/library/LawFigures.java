package org.betaframe.library;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Context;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Operation;
import org.betaframe.study.question.Statistic;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Value;
import org.betaframe.study.variable.Law;
import org.betaframe.study.variable.Variable;

/**
 * The figures of a law. In an output they hold the observations, and may be those of any formula.
 */
final class LawFigures {
  private static final String OF_FORMULAS =
      " In an output it may be that of any formula, and is given what was observed.";
  private static final Parameter QUANTITY = Parameter.of("x", Numeric.FORMULA, "");

  private LawFigures() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.FUNCTION,
            "mean",
            "The mean of a random variable, or the arithmetic mean of a list." + OF_FORMULAS,
            LawFigures::mean,
            Parameter.of("x", new Type.Several(Numeric.FORMULA), "")),
        Entry.of(
            Kind.FUNCTION,
            "sd",
            "The standard deviation of a random variable." + OF_FORMULAS,
            given ->
                figure(given, "sd", Statistic.Measure.DEVIATION, 0, Variable::standardDeviation),
            QUANTITY),
        Entry.of(
            Kind.FUNCTION,
            "quantile",
            "The value that a random variable or a distribution stays below with a probability."
                + OF_FORMULAS,
            LawFigures::quantile,
            Parameter.of("x", Type.Instance.ANY, ""),
            Parameter.of("p", Numeric.FIXED.in(Dimension.NONE), "such as 0.05")),
        Entry.of(
            Kind.FUNCTION,
            "nominal",
            "The nominal value of a random variable.",
            given -> {
              Variable variable =
                  variable(given, "x", "nominal needs the name of a random variable");
              return new Quantity(Expr.constant(variable.nominal()), variable.unit());
            },
            QUANTITY));
  }

  static Variable variable(Arguments given, String argument, String otherwise) {
    if (!(given.formula(argument).operation() instanceof Operation.Variable reference)) {
      throw given.error(argument, otherwise);
    }
    return given.context().variable(reference.index());
  }

  private static Quantity mean(Arguments given) {
    return given.value("x", Value.class) instanceof Quantity one
            && !one.formula().variables().isEmpty()
        ? figure(given, "mean", Statistic.Measure.MEAN, 0, Variable::mean)
        : Lists.average(given.items("x", Quantity.class));
  }

  private static Quantity quantile(Arguments given) {
    double p = given.number("p");
    if (!(p > 0 && p < 1)) {
      throw given.error("p", "'p' must lie between 0 and 1, such as 0.05 or 0.98");
    }
    Value x = given.value("x", Value.class);
    if (x instanceof Law law) {
      return new Quantity(Expr.constant(law.distribution().quantile(p)), law.unit());
    }
    if (!(x instanceof Quantity quantity)) {
      throw given.error(
          "x", "'x' must be a random variable or a distribution, not " + x.describe());
    }
    return quantity.formula().variables().isEmpty()
        ? quantity
        : figure(
            given, "quantile", Statistic.Measure.QUANTILE, p, variable -> variable.fractile(p));
  }

  private static Quantity figure(
      Arguments given,
      String name,
      Statistic.Measure measure,
      double p,
      ToDoubleFunction<Variable> exact) {
    Context context = given.context();
    Quantity x = given.quantity("x");
    Expr formula = x.formula();
    boolean asked =
        given.isInOutput()
            && !context.isUnderCombination()
            && !formula.isPending()
            && !formula.variables().isEmpty();
    if (asked
        && (context.hasObservations() || !(formula.operation() instanceof Operation.Variable))) {
      FrameModel frame = formula.readsFrame() ? context.responses().model() : FrameModel.NONE;
      return new Quantity(
          Expr.pending(new Statistic(context.key(), formula, frame, measure, p, x.unit())),
          x.unit());
    }
    Variable variable =
        variable(
            given,
            "x",
            name
                + " needs the name of a random variable"
                + (given.isInOutput() ? "" : "; only an output can ask for that of a formula"));
    context.takesAsDeclared(formula);
    return new Quantity(Expr.constant(exact.applyAsDouble(variable)), variable.unit());
  }
}
