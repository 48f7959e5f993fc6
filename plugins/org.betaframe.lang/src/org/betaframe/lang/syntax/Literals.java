package org.betaframe.lang.syntax;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betaframe.study.input.Fix;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.unit.Units;

/** Reads the values of number and unit tokens. */
public final class Literals {
  private static final Pattern FACTOR = Pattern.compile("([*/]?)([^*/^]+)(?:\\^([^*/]*))?");
  private static final Pattern TRAILING_POWER = Pattern.compile("(\\D+)([234])");
  private static final Pattern EXPONENT = Pattern.compile("[-+]?\\d{1,3}(\\.\\d+)?");

  private Literals() {}

  public static double number(String digits) {
    int raised = digits.indexOf('^');
    double value =
        raised < 0
            ? Double.parseDouble(digits)
            : Math.pow(
                Double.parseDouble(digits.substring(0, raised)),
                exponent(digits.substring(raised + 1)));
    if (!Double.isFinite(value)) {
      throw new InputException("this number is too large");
    }
    return value;
  }

  public static double exponent(String digits) {
    if (!EXPONENT.matcher(digits).matches()) {
      throw new InputException(
          "'" + digits + "' is not an exponent; write a small number, as in m^2");
    }
    return Double.parseDouble(digits);
  }

  /** The unit that a token spells, which stands at the given place. */
  public static Unit unit(String spelling, Location location) {
    double factor = 1;
    Dimension dimension = Dimension.NONE;
    for (Matcher part = FACTOR.matcher(spelling); part.find(); ) {
      String symbol = part.group(2);
      Unit unit = Units.find(symbol).orElseThrow(() -> unknown(symbol, location));
      double power =
          (part.group(3) == null ? 1 : exponent(part.group(3)))
              * (part.group(1).equals("/") ? -1 : 1);
      factor *= Math.pow(unit.factor(), power);
      dimension = dimension.times(unit.dimension().power(power));
    }
    if (!(factor > 0 && Double.isFinite(factor))) {
      throw new InputException(location, "the unit '" + spelling + "' is too large or too small");
    }
    return new Unit(spelling, factor, dimension);
  }

  /** Only the first symbol of a token can be unknown: the lexer ends a unit before any other. */
  private static InputException unknown(String symbol, Location unit) {
    Location place =
        new Location(unit.file(), unit.line(), unit.column(), unit.offset(), symbol.length());
    return meant(symbol)
        .map(
            meant ->
                new InputException(
                    place,
                    "unknown unit '"
                        + symbol
                        + "'; "
                        + (meant.equalsIgnoreCase(symbol) ? "capitals matter in a unit, so " : "")
                        + "write '"
                        + meant
                        + "'",
                    new Fix("Change to '" + meant + "'", place, meant)))
        .orElseGet(
            () ->
                new InputException(
                    place,
                    "unknown unit '"
                        + symbol
                        + "'; to multiply by a value, write '* "
                        + symbol
                        + "'"));
  }

  /** The unit behind a common way to misspell one: KN, kNm, cm2. */
  public static Optional<String> meant(String symbol) {
    Matcher powered = TRAILING_POWER.matcher(symbol);
    if (powered.matches()) {
      return inAnyCase(powered.group(1)).map(unit -> unit + "^" + powered.group(2));
    }
    return inAnyCase(symbol).or(() -> product(symbol));
  }

  private static Optional<String> product(String symbol) {
    for (int cut = 1; cut < Math.min(symbol.length(), 4); cut++) {
      Optional<String> force =
          inAnyCase(symbol.substring(0, cut)).filter(unit -> has(unit, Dimension.FORCE));
      Optional<String> length =
          inAnyCase(symbol.substring(cut)).filter(unit -> has(unit, Dimension.LENGTH));
      if (force.isPresent() && length.isPresent()) {
        return Optional.of(force.get() + "*" + length.get());
      }
    }
    return Optional.empty();
  }

  private static boolean has(String symbol, Dimension dimension) {
    return Units.find(symbol).orElseThrow().dimension().equals(dimension);
  }

  private static Optional<String> inAnyCase(String symbol) {
    return Units.find(symbol)
        .map(Unit::symbol)
        .or(
            () ->
                Units.all().stream()
                    .map(Unit::symbol)
                    .filter(symbol::equalsIgnoreCase)
                    .findFirst());
  }
}
