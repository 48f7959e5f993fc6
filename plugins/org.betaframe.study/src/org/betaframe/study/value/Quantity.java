package org.betaframe.study.value;

import java.util.List;
import java.util.function.BinaryOperator;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Unit;

/**
 * A number with a dimension, perhaps random.
 *
 * @param formula its value in base units
 * @param unit gives its dimension, and is the unit to show it in: the user's own where possible
 */
public record Quantity(Expr formula, Unit unit) implements Value {
  public static Quantity of(Expr formula, Dimension dimension) {
    return new Quantity(formula, dimension.customaryUnit());
  }

  public static Quantity number(double value) {
    return new Quantity(Expr.constant(value), Unit.ONE);
  }

  public static Quantity of(double count, Unit unit) {
    return new Quantity(Expr.constant(count * unit.factor()), unit);
  }

  /** The unit that these quantities share; a bare 0 fits any. */
  public static Unit commonUnit(List<Quantity> quantities, BinaryOperator<String> complaint) {
    Quantity first =
        quantities.stream().filter(q -> !q.isBareZero()).findFirst().orElse(quantities.get(0));
    for (Quantity other : quantities) {
      if (!other.fits(first.dimension())) {
        throw new InputException(complaint.apply(first.describe(), other.describe()));
      }
    }
    return first.unit;
  }

  public Dimension dimension() {
    return unit.dimension();
  }

  public boolean fits(Dimension wanted) {
    return dimension().equals(wanted) || isBareZero();
  }

  /** A 0 without a unit, which fits any dimension. */
  public boolean isBareZero() {
    return formula.isConstant() && formula.atMean() == 0 && dimension().isNone();
  }

  public Quantity plus(Quantity other) {
    return new Quantity(
        formula.plus(other.formula),
        commonUnit(List.of(this, other), (a, b) -> "cannot add " + b + " to " + a));
  }

  public Quantity minus(Quantity other) {
    return new Quantity(
        formula.minus(other.formula),
        commonUnit(List.of(this, other), (a, b) -> "cannot subtract " + b + " from " + a));
  }

  public Quantity times(Quantity other) {
    Expr product = formula.times(other.formula);
    if (dimension().isNone() != other.dimension().isNone()) {
      return new Quantity(product, dimension().isNone() ? other.unit : unit);
    }
    return of(product, dimension().times(other.dimension()));
  }

  public Quantity over(Quantity other) {
    Expr ratio = formula.over(other.formula);
    return other.dimension().isNone()
        ? new Quantity(ratio, unit)
        : of(ratio, dimension().over(other.dimension()));
  }

  public Quantity negated() {
    return new Quantity(formula.negated(), unit);
  }

  public Quantity power(Quantity exponent) {
    if (!exponent.dimension().isNone()) {
      throw new InputException("an exponent must be a bare number, not " + exponent.describe());
    }
    Expr power = Expr.of(Arithmetic.POWER, formula, exponent.formula);
    if (dimension().isNone()) {
      return of(power, Dimension.NONE);
    }
    if (!exponent.formula.isConstant() || !Double.isFinite(exponent.formula.atMean())) {
      throw new InputException(
          describe() + " can be raised only to a fixed power; divide it by its unit first");
    }
    return of(power, dimension().power(exponent.formula.atMean()));
  }

  public Condition compare(Arithmetic comparison, Quantity other) {
    commonUnit(List.of(this, other), (a, b) -> "cannot compare " + a + " with " + b);
    return new Condition(Expr.of(comparison, formula, other.formula));
  }

  /** Its value with each variable at its mean, in its own unit. */
  public String formatMean() {
    return unit.format(formula.atMean());
  }

  @Override
  public String describe() {
    return dimension().describe();
  }
}
