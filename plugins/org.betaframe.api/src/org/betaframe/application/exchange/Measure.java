package org.betaframe.application.exchange;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Locale;
import org.betaframe.lang.syntax.Literals;
import org.betaframe.study.input.Location;

/**
 * A kind of number in a model: its units in SAF's two systems, and those that the study is written
 * in.
 */
enum Measure {
  LENGTH("m", "ft", 1, Sizes.FOOT, "m", "ft"),
  SIZE("mm", "in", 1e-3, Sizes.INCH, "mm", "in"),
  AREA("m2", "ft2", 1, Math.pow(Sizes.FOOT, 2), "cm^2", "in^2"),
  MODULUS("m3", "ft3", 1, Math.pow(Sizes.FOOT, 3), "cm^3", "in^3"),
  INERTIA("m4", "ft4", 1, Math.pow(Sizes.FOOT, 4), "cm^4", "in^4"),
  STRESS("mpa", "ksi", 1e6, Sizes.KIP / Math.pow(Sizes.INCH, 2), "MPa", "ksi"),
  /** It is read as a mass, and kept as its weight. */
  UNIT_WEIGHT(
      "kg/m3",
      "lb/ft3",
      Sizes.GRAVITY,
      Sizes.KIP / 1e3 / Math.pow(Sizes.FOOT, 3),
      "kN/m^3",
      "lbf/ft^3"),
  FORCE("kn", "kip", 1e3, Sizes.KIP, "kN", "kip"),
  MOMENT("knm", "kipft", 1e3, Sizes.KIP * Sizes.FOOT, "kN*m", "kip*ft"),
  LINE_LOAD("kn/m", "kip/ft", 1e3, Sizes.KIP / Sizes.FOOT, "kN/m", "kip/ft"),
  SPRING("mn/m", "kip/ft", 1e6, Sizes.KIP / Sizes.FOOT, "MN/m", "kip/ft"),
  ROTATION_SPRING(
      "mnm/rad", "kipft/deg", 1e6, Sizes.KIP * Sizes.FOOT * 180 / Math.PI, "MN*m", "kip*ft"),
  ANGLE("deg", "deg", Math.PI / 180, Math.PI / 180, "deg", "deg"),
  SMALL_ANGLE("mrad", "deg", 1e-3, Math.PI / 180, "mrad", "deg"),
  WARMING("°c", "°f", 1, 1 / 1.8, "K", "K"),
  EXPANSION("1/k", "1/°f", 1, 1.8, "K^-1", "K^-1");

  private static final class Sizes {
    static final double FOOT = 0.3048;
    static final double INCH = 0.0254;
    static final double KIP = 4448.2216152605;
    static final double GRAVITY = 9.80665;
  }

  private final String metricLabel;
  private final String imperialLabel;
  private final double metric;
  private final double imperial;
  private final String metricUnit;
  private final String imperialUnit;

  Measure(
      String metricLabel,
      String imperialLabel,
      double metric,
      double imperial,
      String metricUnit,
      String imperialUnit) {
    this.metricLabel = metricLabel;
    this.imperialLabel = imperialLabel;
    this.metric = metric;
    this.imperial = imperial;
    this.metricUnit = metricUnit;
    this.imperialUnit = imperialUnit;
  }

  /** The size in N and m of the unit that SAF prescribes. */
  double factor(boolean isImperial) {
    return isImperial ? imperial : metric;
  }

  /** That unit, as {@link #plain} spells it. */
  String label(boolean isImperial) {
    return isImperial ? imperialLabel : metricLabel;
  }

  /** One spelling for the ways to write a unit in a heading. */
  static String plain(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s^*·.-]", "")
        .replace("kips", "kip")
        .replace("inch", "in")
        .replace("lbs", "lb");
  }

  /** A value in N and m, as the study writes it. */
  String write(double value, boolean isImperial) {
    String unit = isImperial ? imperialUnit : metricUnit;
    double count = value / Literals.unit(unit, Location.startOf("")).factor();
    // A coordinate is kept to the same absolute accuracy however far from the origin it lies.
    return (this == LENGTH
            ? BigDecimal.valueOf(count)
                .setScale(6, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString()
            : number(count))
        + " "
        + unit;
  }

  static String number(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(7)).stripTrailingZeros();
    return value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9)
        ? rounded.toPlainString()
        : String.format(Locale.ROOT, "%.6e", value).replaceAll("\\.?0*e\\+?(-?)0*", "e$1");
  }
}
