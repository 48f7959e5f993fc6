package org.betaframe.engine.search;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.betaframe.study.Case;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Status;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.question.LetSearch;
import org.betaframe.study.value.Quantity;
import org.jspecify.annotations.Nullable;

/** An expression as a function of some lets, each scaled so that its bounds are 0 and 1. */
public final class Trials {
  private final int quotation;
  private final List<LetSearch.Bounded> lets;
  private final QuestionResolver resolver;
  private int tried;
  private int missing;
  private Finding.@Nullable NoAnswer firstMissing;

  Trials(LetSearch search, QuestionResolver resolver) {
    quotation = search.quotation();
    lets = search.lets();
    this.resolver = resolver;
    resolver.startSearch();
  }

  List<Case.Setting> settings(double... fractions) {
    return IntStream.range(0, lets.size()).mapToObj(i -> lets.get(i).at(fractions[i])).toList();
  }

  /** NaN where the expression has no value, which is counted. */
  double value(double... fractions) {
    return value(false, fractions);
  }

  /** Only the trial at the solution is scrutinised, and passes its warnings on. */
  private double value(boolean last, double[] fractions) {
    Finding.NoAnswer none = new Finding.NoAnswer(Status.UNDEFINED, "it is not a finite number");
    tried++;
    try {
      double value = resolver.trial(quotation, overrides(fractions), last);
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

  /** Of another expression, with its warnings. */
  double valueOf(int other, double... fractions) {
    return resolver.trial(other, overrides(fractions), true);
  }

  private Map<String, Quantity> overrides(double[] fractions) {
    Map<String, Quantity> values = new HashMap<>();
    settings(fractions)
        .forEach(
            setting ->
                values.put(
                    setting.name(), new Quantity(Expr.constant(setting.value()), setting.unit())));
    return values;
  }

  String describe(double... fractions) {
    return settings(fractions).stream().map(Case.Setting::toString).collect(joining(", "));
  }

  /** Passes on the warnings at the solution, and tells of the trials that had no value. */
  void conclude(double... fractions) {
    value(true, fractions);
    if (firstMissing != null) {
      resolver.warn(
          missing
              + " of "
              + tried
              + " trials had no value and were passed over ("
              + firstMissing.reason()
              + ")");
    }
  }

  /** The end of a search that found nothing. */
  UndefinedException failure(String reason) {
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
