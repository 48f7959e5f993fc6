package org.betaframe.mechanics.design;

import org.betaframe.mechanics.concrete.StressBlock;

/**
 * The design values of NBR 6118 for one concrete and one steel, in Pa, with γc = 1.4 and γs = 1.15.
 * Equation numbers are those of Machado, Campos Filho and Real.
 *
 * @param brittleness whether ηc of the 2023 edition applies
 */
public record Nbr6118(double fck, double fyk, boolean brittleness) {
  public static final double WEAKEST = 20e6;

  public static final double STEEL_MODULUS = 210e9;

  /** The mean tensile strength in MPa is this times fck^⅔, up to C50 (8.2.5). */
  public static final double TENSILE_FACTOR = 0.3;

  /** Above C50 it is this times a logarithm. */
  public static final double HIGH_TENSILE_FACTOR = 2.12;

  /** In the 2014 edition, that logarithm is of 1 plus this times fck in MPa. */
  public static final double HIGH_TENSILE_SLOPE = 0.11;

  private boolean isHighStrength() {
    return StressBlock.isHighStrength(fck);
  }

  private StressBlock block() {
    return brittleness ? StressBlock.of(fck).brittle(fck) : StressBlock.of(fck);
  }

  double fyd() {
    return fyk / 1.15;
  }

  /** αc ηc fcd (equations 9 and 10). */
  public double blockStress() {
    return block().stress() * fck / 1.4;
  }

  /** λ, the block's depth over that of the neutral axis (equations 7 and 8). */
  double blockDepth() {
    return block().depth();
  }

  double ultimateStrain() {
    return block().ultimateStrain();
  }

  /** εc2. */
  double peakStrain() {
    return block().peakStrain();
  }

  /** The largest x/d that is ductile. */
  double ductileDepth() {
    return isHighStrength() ? 0.35 : 0.45;
  }

  double tensileStrength() {
    double mpa = fck / 1e6;
    return 1e6
        * (isHighStrength()
            ? HIGH_TENSILE_FACTOR
                * Math.log(brittleness ? 1 + 0.1 * (mpa + 8) : 1 + HIGH_TENSILE_SLOPE * mpa)
            : TENSILE_FACTOR * Math.pow(mpa, 2.0 / 3));
  }

  double steelStress(double strain) {
    return Math.max(-fyd(), Math.min(fyd(), STEEL_MODULUS * strain));
  }
}
