package org.betaframe.study.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Powers of force, length, time and temperature. An angle has no dimension. */
public record Dimension(double force, double length, double time, double temperature) {
  public static final Dimension NONE = of(0, 0);
  public static final Dimension LENGTH = of(0, 1);
  public static final Dimension AREA = of(0, 2);
  public static final Dimension VOLUME = of(0, 3);
  public static final Dimension INERTIA = of(0, 4);
  public static final Dimension FORCE = of(1, 0);
  public static final Dimension MOMENT = of(1, 1);
  public static final Dimension FORCE_PER_LENGTH = of(1, -1);
  public static final Dimension STRESS = of(1, -2);
  public static final Dimension TIME = new Dimension(0, 0, 1, 0);
  public static final Dimension MASS = new Dimension(1, -1, 2, 0);
  public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 1);

  private record Custom(String name, String symbol, double factor) {}

  private static final Map<Dimension, Custom> CUSTOMARY =
      Map.ofEntries(
          Map.entry(LENGTH, new Custom("a length", "m", 1)),
          Map.entry(AREA, new Custom("an area", "m^2", 1)),
          Map.entry(VOLUME, new Custom("a volume or section modulus", "m^3", 1)),
          Map.entry(INERTIA, new Custom("a second moment of area", "m^4", 1)),
          Map.entry(FORCE, new Custom("a force", "kN", 1e3)),
          Map.entry(MOMENT, new Custom("a moment", "kN*m", 1e3)),
          Map.entry(FORCE_PER_LENGTH, new Custom("a force per length", "kN/m", 1e3)),
          Map.entry(STRESS, new Custom("a stress", "MPa", 1e6)),
          Map.entry(of(1, -3), new Custom("a unit weight", "kN/m^3", 1e3)),
          Map.entry(of(1, 2), new Custom("a bending stiffness", "kN*m^2", 1e3)),
          Map.entry(TIME, new Custom("a time", "s", 1)),
          Map.entry(MASS, new Custom("a mass", "kg", 1)),
          Map.entry(TEMPERATURE, new Custom("a temperature", "K", 1)));

  public Dimension {
    force = rounded(force);
    length = rounded(length);
    time = rounded(time);
    temperature = rounded(temperature);
  }

  private static Dimension of(double force, double length) {
    return new Dimension(force, length, 0, 0);
  }

  /** A grid that holds every simple fraction, so that (x^(1/3))^3 has the dimension of x. */
  private static double rounded(double power) {
    return Math.rint(power * 25_200) / 25_200 + 0.0;
  }

  public boolean isNone() {
    return equals(NONE);
  }

  public Dimension times(Dimension other) {
    return new Dimension(
        force + other.force,
        length + other.length,
        time + other.time,
        temperature + other.temperature);
  }

  public Dimension over(Dimension other) {
    return times(other.power(-1));
  }

  public Dimension power(double exponent) {
    return new Dimension(
        force * exponent, length * exponent, time * exponent, temperature * exponent);
  }

  /** The unit in which an engineer expects to read such a quantity. */
  public Unit customaryUnit() {
    Custom custom = CUSTOMARY.get(this);
    return custom == null ? baseUnit() : new Unit(custom.symbol, custom.factor, this);
  }

  /** The product of N, m, s and K, in which all values are held. */
  public Unit baseUnit() {
    String[] symbols = {"N", "m", "s", "K"};
    double[] powers = {force, length, time, temperature};
    List<String> above = new ArrayList<>();
    StringBuilder below = new StringBuilder();
    for (int i = 0; i < powers.length; i++) {
      double size = Math.abs(powers[i]);
      String factor = size == 1 ? symbols[i] : symbols[i] + "^" + Figures.significant(size, 4);
      if (powers[i] > 0) {
        above.add(factor);
      } else if (powers[i] < 0) {
        below.append('/').append(factor);
      }
    }
    String top = above.isEmpty() && !below.isEmpty() ? "1" : String.join("*", above);
    return new Unit(top + below, 1, this);
  }

  /** For messages: "a force (kN)". */
  public String describe() {
    if (isNone()) {
      return "a bare number";
    }
    Custom custom = CUSTOMARY.get(this);
    return custom == null
        ? "a quantity in " + baseUnit().symbol()
        : custom.name + " (" + custom.symbol + ")";
  }
}
