package org.betaframe.study.data;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.unit.Units;

/** The unit that a heading names, such as "MPa", "[kN/m]" or "cm²". */
final class UnitLabel {
  private static final Pattern FACTOR =
      Pattern.compile("\\G(^|(?<!^)[*·/])(\\p{L}+)(?:\\^([1-4])|([²³]))?");

  private UnitLabel() {}

  /** Empty if the text is not a unit. A dash says that there is none. */
  static Optional<Unit> read(String text) {
    String symbol = text.replaceAll("^[(\\[]|[)\\]]$", "");
    if (symbol.equals("-")) {
      return Optional.of(Unit.ONE);
    }
    double size = 1;
    Dimension dimension = Dimension.NONE;
    int end = 0;
    for (Matcher factor = FACTOR.matcher(symbol); factor.find(); end = factor.end()) {
      Unit unit = Units.find(factor.group(2)).orElse(null);
      // A column headed "age (years)" has always held bare numbers.
      if (unit == null || Units.yields(unit.symbol())) {
        return Optional.empty();
      }
      int power = factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3));
      power = factor.group(4) == null ? power : "²³".indexOf(factor.group(4)) + 2;
      power *= factor.group(1).equals("/") ? -1 : 1;
      size *= Math.pow(unit.factor(), power);
      dimension = dimension.times(unit.dimension().power(power));
    }
    return end > 0 && end == symbol.length()
        ? Optional.of(new Unit(symbol, size, dimension))
        : Optional.empty();
  }
}
