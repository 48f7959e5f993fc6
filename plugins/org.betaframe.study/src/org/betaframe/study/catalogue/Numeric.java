package org.betaframe.study.catalogue;

import java.util.List;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A parameter that takes a quantity. A random one is judged at the means of its variables.
 *
 * @param dimensions those it may have; empty for any
 */
public record Numeric(List<Dimension> dimensions, Range range, Source source) implements Type {
  /** Any formula at all. */
  public static final Numeric FORMULA = new Numeric(List.of(), Range.ANY, Source.FORMULA);

  /** A number of any dimension that is known before any analysis. */
  public static final Numeric FIXED = new Numeric(List.of(), Range.ANY, Source.FIXED);

  /** A place along a member: a fraction of its length, or a distance from its start. */
  public static final Numeric POSITION =
      new Numeric(List.of(Dimension.NONE, Dimension.LENGTH), Range.NOT_NEGATIVE, Source.INPUT);

  public static final Numeric WHOLE = FIXED.in(Dimension.NONE).within(Range.WHOLE);

  /** The values it may have. */
  public enum Range {
    ANY(""),
    POSITIVE("positive"),
    NOT_NEGATIVE("zero or positive"),
    WHOLE("a whole number, zero or more");

    private final String words;

    Range(String words) {
      this.words = words;
    }

    private boolean contains(double value) {
      return switch (this) {
        case ANY -> true;
        case POSITIVE -> value > 0;
        case NOT_NEGATIVE -> value >= 0;
        case WHOLE -> value >= 0 && Math.abs(value - Math.rint(value)) < 1e-9;
      };
    }
  }

  /** What it may depend on. */
  public enum Source {
    FIXED,
    /** Random variables, but not the frame's responses. */
    INPUT,
    FORMULA
  }

  /** An input of the structure, which may be random. */
  public static Numeric of(Dimension dimension) {
    return new Numeric(List.of(dimension), Range.ANY, Source.INPUT);
  }

  public static Numeric positive(Dimension dimension) {
    return of(dimension).within(Range.POSITIVE);
  }

  public static Numeric notNegative(Dimension dimension) {
    return of(dimension).within(Range.NOT_NEGATIVE);
  }

  public Numeric in(Dimension dimension) {
    return new Numeric(List.of(dimension), range, source);
  }

  public Numeric within(Range values) {
    return new Numeric(dimensions, values, source);
  }

  @Override
  public String describe() {
    if (range == Range.WHOLE) {
      return "a whole number";
    }
    return range == Range.ANY ? sort() : sort() + ", " + range.words;
  }

  private String sort() {
    return dimensions.isEmpty()
        ? "a number or quantity"
        : String.join(" or ", dimensions.stream().map(Dimension::describe).toList());
  }

  @Override
  public @Nullable String objection(Value value) {
    if (!(value instanceof Quantity quantity)
        || !(dimensions.isEmpty() || dimensions.stream().anyMatch(quantity::fits))) {
      return "must be " + sort() + ", not " + value.describe();
    }
    Expr formula = quantity.formula();
    if (source == Source.FORMULA) {
      return null;
    }
    if (formula.isPending()) {
      return "cannot depend on the result of an analysis or a search; only an output can";
    }
    if (formula.readsFrame()) {
      return "cannot depend on a response of the frame";
    }
    if (source == Source.FIXED && !formula.isConstant()) {
      return "cannot be random; use a fixed value, or mean(…) of a variable";
    }
    if (!Double.isFinite(formula.atMean())) {
      return "is not a finite number; look for a division by zero or the root of a negative number";
    }
    return range.contains(formula.atMean())
        ? null
        : "must be "
            + range.words
            + ", but "
            + (formula.isConstant() ? "it" : "at the mean it")
            + " is "
            + quantity.formatMean();
  }
}
