package org.betaframe.mechanics.design;

/**
 * The design values of NBR 6118 for one concrete and one steel, in Pa, with γc = 1.4 and γs = 1.15.
 * Equation numbers are those of Machado, Campos Filho and Real.
 *
 * @param brittleness whether ηc of the 2023 edition applies
 */
public record Nbr6118(double fck, double fyk, boolean brittleness) {
  public static final double WEAKEST = 20e6;
  public static final double STRONGEST = 90e6;
  static final double STEEL_MODULUS = 210e9;
  static final double STEEL_STRAIN_LIMIT = 0.010;

  /** The MPa by which the class is above C50. */
  private double excess() {
    return Math.max(0, fck / 1e6 - 50);
  }

  private boolean isHighStrength() {
    return excess() > 1e-9;
  }

  double fyd() {
    return fyk / 1.15;
  }

  /** αc ηc fcd (equations 9 and 10). */
  public double blockStress() {
    double etaC = brittleness ? Math.min(1, Math.cbrt(40e6 / fck)) : 1;
    return 0.85 * (1 - excess() / 200) * etaC * fck / 1.4;
  }

  /** λ, the block's depth over that of the neutral axis (equations 7 and 8). */
  double blockDepth() {
    return 0.8 - excess() / 400;
  }

  double ultimateStrain() {
    return isHighStrength() ? 2.6e-3 + 35e-3 * Math.pow((90 - fck / 1e6) / 100, 4) : 3.5e-3;
  }

  /** εc2, which for C90 the formula puts a hair above εcu. */
  double peakStrain() {
    return Math.min(ultimateStrain(), 2e-3 + 0.085e-3 * Math.pow(excess(), 0.53));
  }

  /** The largest x/d that is ductile. */
  double ductileDepth() {
    return isHighStrength() ? 0.35 : 0.45;
  }

  double tensileStrength() {
    double mpa = fck / 1e6;
    return 1e6
        * (isHighStrength()
            ? 2.12 * Math.log(brittleness ? 1 + 0.1 * (mpa + 8) : 1 + 0.11 * mpa)
            : 0.3 * Math.pow(mpa, 2.0 / 3));
  }

  double steelStress(double strain) {
    return Math.max(-fyd(), Math.min(fyd(), STEEL_MODULUS * strain));
  }
}
