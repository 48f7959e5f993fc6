package org.betaframe.study.structure;

import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;

/**
 * Three formulas along x, y and z. A component that is zero or one by construction stays a
 * constant, so the equations of an upright frame stay sparse.
 */
public record SpaceVector(Expr x, Expr y, Expr z) {
  public static final SpaceVector ZERO = new SpaceVector(Expr.ZERO, Expr.ZERO, Expr.ZERO);
  public static final SpaceVector X = new SpaceVector(Expr.ONE, Expr.ZERO, Expr.ZERO);
  public static final SpaceVector Y = new SpaceVector(Expr.ZERO, Expr.ONE, Expr.ZERO);
  public static final SpaceVector Z = new SpaceVector(Expr.ZERO, Expr.ZERO, Expr.ONE);

  public static boolean isZero(Expr formula) {
    return formula.isConstant() && formula.atMean() == 0;
  }

  private static Expr product(Expr a, Expr b) {
    if (isZero(a) || isZero(b)) {
      return Expr.ZERO;
    }
    return a.isConstant() ? b.times(a.atMean()) : b.isConstant() ? a.times(b.atMean()) : a.times(b);
  }

  private static Expr sum(Expr a, Expr b) {
    return isZero(a) ? b : isZero(b) ? a : a.plus(b);
  }

  private static Expr opposite(Expr a) {
    return isZero(a) ? Expr.ZERO : a.negated();
  }

  /** That of the axis 0, 1 or 2. */
  public Expr component(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public SpaceVector plus(SpaceVector other) {
    return new SpaceVector(sum(x, other.x), sum(y, other.y), sum(z, other.z));
  }

  public SpaceVector times(Expr factor) {
    return new SpaceVector(product(x, factor), product(y, factor), product(z, factor));
  }

  public SpaceVector negated() {
    return new SpaceVector(opposite(x), opposite(y), opposite(z));
  }

  public Expr dot(SpaceVector other) {
    return sum(sum(product(x, other.x), product(y, other.y)), product(z, other.z));
  }

  public SpaceVector cross(SpaceVector other) {
    return new SpaceVector(
        sum(product(y, other.z), opposite(product(z, other.y))),
        sum(product(z, other.x), opposite(product(x, other.z))),
        sum(product(x, other.y), opposite(product(y, other.x))));
  }

  public Expr length() {
    Expr inPlane = x.power(2).plus(y.power(2));
    return Expr.of(Arithmetic.SQRT, isZero(z) ? inPlane : inPlane.plus(z.power(2)));
  }

  /** Its direction. */
  public SpaceVector unit() {
    if ((isZero(x) ? 1 : 0) + (isZero(y) ? 1 : 0) + (isZero(z) ? 1 : 0) >= 2) {
      return new SpaceVector(sign(x), sign(y), sign(z));
    }
    Expr length = length();
    return new SpaceVector(
        isZero(x) ? Expr.ZERO : x.over(length),
        isZero(y) ? Expr.ZERO : y.over(length),
        isZero(z) ? Expr.ZERO : z.over(length));
  }

  private static Expr sign(Expr formula) {
    return isZero(formula) ? Expr.ZERO : Expr.constant(Math.signum(formula.atMean()));
  }
}
