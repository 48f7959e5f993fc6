package org.betaframe.study.expression;

import org.betaframe.reliability.distribution.StandardNormal;

/**
 * Operations on one or two numbers, with their derivatives. Those on one number ignore the second.
 * True is 1 and false is 0; a comparison with NaN is NaN, so that no branch hides it.
 */
public enum Arithmetic implements Operation {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  MIN,
  MAX,
  LESS,
  LESS_OR_EQUAL,
  EQUAL,
  AND,
  OR,
  NOT,
  NEGATE,
  SQRT,
  EXP,
  LOG,
  LOG10,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  PHI,
  PHI_INVERSE;

  private static final double LN_10 = Math.log(10);

  /** 30 cm and 0.3 m differ in the last bit, and must still be equal. */
  private static final double ROUND_OFF = 1e-12;

  double apply(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> b == 2 ? a * a : Math.pow(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case LESS -> truth(a < b && !equal(a, b), a, b);
      case LESS_OR_EQUAL -> truth(a < b || equal(a, b), a, b);
      case EQUAL -> truth(equal(a, b), a, b);
      case AND -> a == 0 || b == 0 ? 0 : truth(true, a, b);
      case OR -> a == 1 || b == 1 ? 1 : truth(false, a, b);
      case NOT -> 1 - a;
      case NEGATE -> -a;
      case SQRT -> Math.sqrt(a);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case LOG10 -> Math.log10(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case PHI -> StandardNormal.cdf(a);
      case PHI_INVERSE -> a >= 0 && a <= 1 ? StandardNormal.quantile(a) : Double.NaN;
    };
  }

  double slopeByFirst(double a, double b, double value) {
    return switch (this) {
      case ADD, SUBTRACT -> 1;
      case MULTIPLY -> b;
      case DIVIDE -> 1 / b;
      case POWER -> b == 0 ? 0 : b * Math.pow(a, b - 1);
      case MIN, MAX -> value == a ? 1 : 0;
      case LESS, LESS_OR_EQUAL, EQUAL, AND, OR, NOT -> 0;
      case NEGATE -> -1;
      case SQRT -> 0.5 / value;
      case EXP -> value;
      case LOG -> 1 / a;
      case LOG10 -> 1 / (a * LN_10);
      case SIN -> Math.cos(a);
      case COS -> -Math.sin(a);
      case TAN -> 1 + value * value;
      case ASIN -> 1 / Math.sqrt(1 - a * a);
      case ACOS -> -1 / Math.sqrt(1 - a * a);
      case ATAN -> 1 / (1 + a * a);
      case PHI -> StandardNormal.density(a);
      case PHI_INVERSE -> 1 / StandardNormal.density(value);
    };
  }

  double slopeBySecond(double a, double b, double value) {
    return switch (this) {
      case ADD -> 1;
      case SUBTRACT -> -1;
      case MULTIPLY -> a;
      case DIVIDE -> -value / b;
      case POWER -> value == 0 ? 0 : value * Math.log(a);
      case MIN, MAX -> value == a ? 0 : 1;
      default -> 0;
    };
  }

  private static boolean equal(double a, double b) {
    return a == b || Math.abs(a - b) <= ROUND_OFF * Math.min(Math.abs(a), Math.abs(b));
  }

  private static double truth(boolean holds, double a, double b) {
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
  }
}
