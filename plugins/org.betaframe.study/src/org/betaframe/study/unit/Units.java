package org.betaframe.study.unit;

import static org.betaframe.study.unit.Dimension.FORCE;
import static org.betaframe.study.unit.Dimension.FORCE_PER_LENGTH;
import static org.betaframe.study.unit.Dimension.LENGTH;
import static org.betaframe.study.unit.Dimension.MASS;
import static org.betaframe.study.unit.Dimension.MOMENT;
import static org.betaframe.study.unit.Dimension.NONE;
import static org.betaframe.study.unit.Dimension.STRESS;
import static org.betaframe.study.unit.Dimension.TEMPERATURE;
import static org.betaframe.study.unit.Dimension.TIME;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The symbols from which units are made. In {@code 2 m*h} the h is a user's name because it is no
 * symbol. So that a new symbol cannot change what such a file means, each one that came after the
 * first release {@link #yields} to a user's name.
 */
public final class Units {
  private static final double GRAVITY = 9.80665;
  private static final double JULIAN_YEAR = 365.25 * 24 * 3600;
  private static final double INCH = 0.0254;
  private static final double FOOT = 0.3048;
  private static final double POUND_FORCE = 0.45359237 * GRAVITY;

  private static final Map<String, Double> PREFIXES =
      Map.ofEntries(
          Map.entry("n", 1e-9),
          Map.entry("µ", 1e-6),
          Map.entry("μ", 1e-6),
          Map.entry("u", 1e-6),
          Map.entry("m", 1e-3),
          Map.entry("c", 1e-2),
          Map.entry("d", 1e-1),
          Map.entry("da", 1e1),
          Map.entry("h", 1e2),
          Map.entry("k", 1e3),
          Map.entry("M", 1e6),
          Map.entry("G", 1e9),
          Map.entry("T", 1e12));

  private static final Map<String, Unit> SYMBOLS = new LinkedHashMap<>();

  private static final Set<String> FIRST_RELEASE;

  static {
    add("m", 1, LENGTH, "mm", "cm", "dm", "km", "µm", "μm", "um", "nm");
    add("N", 1, FORCE, "kN", "MN", "GN", "daN", "mN");
    add("Pa", 1, STRESS, "kPa", "MPa", "GPa", "TPa", "hPa", "mPa");
    add("J", 1, MOMENT, "kJ", "MJ");
    add("g", 1e-3, MASS, "kg", "Mg");
    add("t", 1e3, MASS);
    add("s", 1, TIME, "ms");
    add("Hz", 1, TIME.power(-1), "kHz");
    add("K", 1, TEMPERATURE);
    add("rad", 1, NONE, "mrad");
    add("deg", Math.PI / 180, NONE);
    add("°", Math.PI / 180, NONE);
    add("%", 1e-2, NONE);
    add("‰", 1e-3, NONE);
    add("kgf", GRAVITY, FORCE);
    add("tf", 1e3 * GRAVITY, FORCE);
    add("in", INCH, LENGTH);
    add("ft", FOOT, LENGTH);
    add("lbf", POUND_FORCE, FORCE);
    add("kip", 1e3 * POUND_FORCE, FORCE);
    add("psi", POUND_FORCE / (INCH * INCH), STRESS);
    add("ksi", 1e3 * POUND_FORCE / (INCH * INCH), STRESS);
    add("psf", POUND_FORCE / (FOOT * FOOT), STRESS);
    add("ksf", 1e3 * POUND_FORCE / (FOOT * FOOT), STRESS);
    FIRST_RELEASE = Set.copyOf(SYMBOLS.keySet());
    add("lb", POUND_FORCE, FORCE);
    add("kips", 1e3 * POUND_FORCE, FORCE);
    add("plf", POUND_FORCE / FOOT, FORCE_PER_LENGTH);
    add("klf", 1e3 * POUND_FORCE / FOOT, FORCE_PER_LENGTH);
    add("pcf", POUND_FORCE / (FOOT * FOOT * FOOT), STRESS.over(LENGTH));
    List.of("year", "years", "yr").forEach(symbol -> add(symbol, JULIAN_YEAR, TIME));
  }

  private Units() {}

  private static void add(String symbol, double factor, Dimension dimension, String... multiples) {
    SYMBOLS.put(symbol, new Unit(symbol, factor, dimension));
    for (String multiple : multiples) {
      String prefix = multiple.substring(0, multiple.length() - symbol.length());
      SYMBOLS.put(
          multiple,
          new Unit(multiple, factor * PREFIXES.getOrDefault(prefix, Double.NaN), dimension));
    }
  }

  public static Optional<Unit> find(String symbol) {
    return Optional.ofNullable(SYMBOLS.get(symbol));
  }

  /** Whether it is a symbol that gives way to a user's name after * or /. */
  public static boolean yields(String symbol) {
    return SYMBOLS.containsKey(symbol) && !FIRST_RELEASE.contains(symbol);
  }

  public static Collection<Unit> all() {
    return Collections.unmodifiableCollection(SYMBOLS.values());
  }
}
