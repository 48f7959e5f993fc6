package org.betaframe.mechanics.material;

/** A number with its derivatives by a few inputs: forward-mode differentiation. Immutable. */
public final class Dual {
  public final double value;
  private final double[] slopes;

  private Dual(double value, double[] slopes) {
    this.value = value;
    this.slopes = slopes;
  }

  /** The given entries of an array, as independent inputs. */
  static Dual[] inputs(double[] parameters, int[] slots) {
    Dual[] inputs = new Dual[slots.length];
    for (int i = 0; i < slots.length; i++) {
      inputs[i] = new Dual(parameters[slots[i]], new double[slots.length]);
      inputs[i].slopes[i] = 1;
    }
    return inputs;
  }

  public double slope(int input) {
    return slopes[input];
  }

  /** A constant among the same inputs. */
  Dual constant(double number) {
    return new Dual(number, new double[slopes.length]);
  }

  private Dual chain(double result, double byThis, Dual other, double byOther) {
    double[] combined = new double[slopes.length];
    for (int i = 0; i < combined.length; i++) {
      combined[i] = byThis * slopes[i] + byOther * other.slopes[i];
    }
    return new Dual(result, combined);
  }

  Dual plus(Dual other) {
    return chain(value + other.value, 1, other, 1);
  }

  Dual plus(double number) {
    return new Dual(value + number, slopes);
  }

  Dual minus(Dual other) {
    return chain(value - other.value, 1, other, -1);
  }

  Dual times(Dual other) {
    return chain(value * other.value, other.value, other, value);
  }

  Dual times(double factor) {
    return chain(value * factor, factor, this, 0);
  }

  Dual over(Dual other) {
    double ratio = value / other.value;
    return chain(ratio, 1 / other.value, other, -ratio / other.value);
  }

  Dual negated() {
    return times(-1);
  }

  /** Of a positive number. */
  Dual power(double exponent) {
    double result = Math.pow(value, exponent);
    return chain(result, exponent * result / value, this, 0);
  }

  Dual log() {
    return chain(Math.log(value), 1 / value, this, 0);
  }

  /** The larger of the two; the other one if this is NaN. */
  Dual atLeast(Dual other) {
    return value >= other.value ? this : other;
  }

  Dual atLeast(double least) {
    return value >= least ? this : constant(least);
  }

  /** 0 up to {@code from}, 1 from {@code to} on, and a cubic with level ends in between. */
  Dual smoothStep(double from, double to) {
    double t = Math.max(0, Math.min(1, (value - from) / (to - from)));
    return chain(t * t * (3 - 2 * t), 6 * t * (1 - t) / (to - from), this, 0);
  }
}
