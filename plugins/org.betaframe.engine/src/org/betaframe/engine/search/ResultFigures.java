package org.betaframe.engine.search;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.betaframe.study.CaseModel;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Life;
import org.betaframe.study.finding.Status;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.question.Lookup;
import org.betaframe.study.result.Result;
import org.betaframe.study.variable.Variable;
import org.jspecify.annotations.Nullable;

/** Reads from a result the figure that an output asks for. */
final class ResultFigures {
  private ResultFigures() {}

  /** Why the result lacks it, as a predicate of the check; null if it has it. */
  static Finding.@Nullable NoAnswer absence(Lookup lookup, Result result) {
    if (result.finding() instanceof Finding.NoAnswer none
        && !(lookup.wanted().isOfLife() && result.basis().life() != null)) {
      return new Finding.NoAnswer(none.status(), "has no β: " + none.reason());
    }
    return lookup.variable().isEmpty() || result.designPoint() != null
        ? null
        : new Finding.NoAnswer(
            Status.UNDEFINED,
            "has no design point by "
                + result.analysis().method().name()
                + "; a single check has one by form");
  }

  static double of(Lookup lookup, Result result, Consumer<String> warn) {
    if (lookup.wanted().isOfLife()) {
      return life(lookup, result, warn);
    }
    Finding.Reliability found = (Finding.Reliability) result.finding();
    if (lookup.variable().isEmpty()) {
      return lookup.wanted() == Lookup.Wanted.BETA ? found.beta() : found.pf();
    }
    DesignPoint.Coordinate coordinate = coordinate(lookup, result, warn);
    double figure =
        switch (lookup.wanted()) {
          case ALPHA -> coordinate.signedAlpha();
          case PARTIAL_FACTOR -> coordinate.partialFactor();
          default -> coordinate.value();
        };
    if (Double.isNaN(figure)) {
      throw new UndefinedException(
          lookup.variable()
              + " has no partial factor, since its nominal value is zero or its design value has the other sign");
    }
    return figure;
  }

  private static DesignPoint.Coordinate coordinate(
      Lookup lookup, Result result, Consumer<String> warn) {
    DesignPoint.Coordinate own =
        Objects.requireNonNull(result.designPoint()).coordinates().stream()
            .filter(each -> each.variable().name().equals(lookup.variable()))
            .findFirst()
            .orElse(null);
    if (own == null) {
      List<Variable> all = result.studyCase().variables().all();
      int index =
          IntStream.range(0, all.size())
              .filter(i -> all.get(i).name().equals(lookup.variable()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new UndefinedException(
                          lookup.variable() + " is not random in " + lookup.key().scenario()));
      warn.accept(
          lookup.label() + " does not feel " + lookup.variable() + ", so that stays at its median");
      return new DesignPoint.Coordinate(all.get(index), index, all.get(index).fractile(0.5), 0);
    }
    if (lookup.target().isEmpty()) {
      return own;
    }
    CaseModel model = result.studyCase().model();
    if (model.variables().joint().isCorrelated(own.index())
        || !model.bearingOn(result.check().limit().margin()).isEmpty()
        || result.analysis().method().hasOwnPeriod()) {
      throw new UndefinedException(
          "α gives the design value at another β only for a variable that is independent and has its own law here; use solve to reach that β");
    }
    return own.at(lookup.target().getAsDouble());
  }

  private static double life(Lookup lookup, Result result, Consumer<String> warn) {
    Life life = Objects.requireNonNull(result.basis().life());
    Double own = result.check().target();
    if (lookup.target().isEmpty() && own == null) {
      throw new UndefinedException(lookup.label() + " has no target; give one, as in target = 3.8");
    }
    if (!result.isTrusted()) {
      throw new UndefinedException(
          lookup.label()
              + " shows no β, since it is outside its formulas' range or does not fit what was observed");
    }
    int year =
        life.lastYear(
            lookup.target().orElseGet(() -> Objects.requireNonNull(own)),
            lookup.wanted() == Lookup.Wanted.ANNUAL_LIFE);
    if (year == life.last()) {
      warn.accept(
          "the target is still met in the last year that was analysed, so the life is longer");
    }
    return year - life.first() + 1;
  }
}
