package org.betaframe.reliability;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they stand in a message to an engineer. */
public final class Messages {
  private Messages() {}

  /** Six significant digits at most, with no trailing zeros, in any locale. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "not a number" : value > 0 ? "infinity" : "-infinity";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
    boolean plain = Math.abs(value) >= 1e-6 && Math.abs(value) < 1e12;
    return plain
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }
}
