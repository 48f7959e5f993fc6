package org.betaframe.study.search;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.betaframe.study.Case;
import org.betaframe.study.catalogue.Context;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.UndefinedException;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.Status;
import org.betaframe.study.run.Inquiry;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.value.Quantity;
import org.jspecify.annotations.Nullable;

/** An expression as a function of some lets, each scaled so that its bounds are 0 and 1. */
public final class Trials {
  /** A let with its bounds, in base units. */
  public record Adjustable(String name, double from, double to, Unit unit) {
    public Case.Setting at(double fraction) {
      return new Case.Setting(name, from + fraction * (to - from), unit);
    }
  }

  private final Context context;
  private final List<Adjustable> lets;
  private final Function<Context, Expr> formula;
  private final Inquiry inquiry;
  private int tried;
  private int missing;
  private Finding.@Nullable NoAnswer firstMissing;

  /** The formula must hold no variable and no response: only numbers and questions. */
  public Trials(
      Context context, List<Adjustable> lets, Function<Context, Expr> formula, Inquiry inquiry) {
    this.context = context;
    this.lets = lets;
    this.formula = formula;
    this.inquiry = inquiry;
    inquiry.startSearch();
  }

  public List<Case.Setting> settings(double... fractions) {
    return IntStream.range(0, lets.size()).mapToObj(i -> lets.get(i).at(fractions[i])).toList();
  }

  /** NaN where the expression has no value, which is counted. */
  public double value(double... fractions) {
    return value(inquiry.trial(), fractions);
  }

  private double value(Inquiry trial, double[] fractions) {
    Map<String, Quantity> values = new HashMap<>();
    settings(fractions)
        .forEach(
            setting ->
                values.put(
                    setting.name(), new Quantity(Expr.constant(setting.value()), setting.unit())));
    Finding.NoAnswer none = new Finding.NoAnswer(Status.UNDEFINED, "it is not a finite number");
    tried++;
    try {
      double value = trial.answered(formula.apply(context.with(values))).atMean();
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (UndefinedException undefined) {
      none = undefined.finding();
    }
    if (missing++ == 0) {
      firstMissing =
          new Finding.NoAnswer(none.status(), "at " + describe(fractions) + ", " + none.reason());
    }
    return Double.NaN;
  }

  public String describe(double... fractions) {
    return settings(fractions).stream().map(Case.Setting::toString).collect(joining(", "));
  }

  /** Passes on the warnings at the solution, and tells of the trials that had no value. */
  public void conclude(double... fractions) {
    Inquiry last = inquiry.trial();
    value(last, fractions);
    inquiry.adopt(last);
    if (firstMissing != null) {
      inquiry.warn(
          missing
              + " of "
              + tried
              + " trials had no value and were passed over ("
              + firstMissing.reason()
              + ")");
    }
  }

  /** The end of a search that found nothing. */
  public UndefinedException failure(String reason) {
    return firstMissing == null
        ? new UndefinedException(Status.NOT_CONVERGED, reason)
        : new UndefinedException(
            Status.NOT_CONVERGED,
            reason
                + "; "
                + missing
                + " of "
                + tried
                + " trials had no value ("
                + firstMissing.reason()
                + ")");
  }
}
